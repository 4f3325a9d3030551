package gasbill.output.pdf;

import static java.util.Objects.requireNonNull;

import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.util.List;
import net.sf.jasperreports.engine.fonts.FontFamily;
import net.sf.jasperreports.engine.fonts.FontSet;
import net.sf.jasperreports.engine.util.Pair;
import net.sf.jasperreports.extensions.ExtensionsEnvironment;
import net.sf.jasperreports.extensions.ExtensionsRegistry;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.SimpleRemapper;

/**
 * Keeps JasperReports from starting AWT's font manager, which fails on a server with no fonts. Two of its classes list
 * the system's fonts before any report is filled, and no setting or extension point turns that off. So ASM rewrites
 * those two to call this class in place of {@link GraphicsEnvironment}.
 */
public final class NoSystemFonts {

    private NoSystemFonts() {}

    /** Called by JasperReports. */
    public static NoSystemFonts getLocalGraphicsEnvironment() {
        return new NoSystemFonts();
    }

    /** Called by JasperReports. */
    public String[] getAvailableFontFamilyNames() {
        return new String[0];
    }

    /** Must be called before any other use of JasperReports. */
    static void install() {
        redirect("JRGraphEnvInitializer");
        redirect("JRStyledTextParser");
        // Fonts that jars register, JasperReports' own icons among them, would be loaded through AWT too.
        ExtensionsRegistry all = ExtensionsEnvironment.getSystemExtensionsRegistry();
        ExtensionsEnvironment.setSystemExtensionsRegistry(new ExtensionsRegistry() {
            @Override
            public <T> List<T> getExtensions(Class<T> kind) {
                return kind == FontFamily.class || kind == FontSet.class ? List.of() : all.getExtensions(kind);
            }
        });
    }

    private static void redirect(String name) {
        // A class can be defined only through another class of its package.
        Class<?> neighbour = Pair.class;
        try (InputStream in = requireNonNull(neighbour.getResourceAsStream(name + ".class"), name)) {
            var rewritten = new ClassWriter(0);
            var toThisClass = new SimpleRemapper(
                    Opcodes.ASM9,
                    Type.getInternalName(GraphicsEnvironment.class),
                    Type.getInternalName(NoSystemFonts.class));
            new ClassReader(in).accept(new ClassRemapper(rewritten, toThisClass), 0);
            MethodHandles.privateLookupIn(neighbour, MethodHandles.lookup()).defineClass(rewritten.toByteArray());
        } catch (IOException | IllegalAccessException e) {
            throw new IllegalStateException("Cannot load " + name + " of JasperReports", e);
        }
    }
}
