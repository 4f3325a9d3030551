package gasbill.output.pdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.util.List;
import net.sf.jasperreports.engine.fonts.FontFamily;
import net.sf.jasperreports.engine.fonts.FontSet;
import net.sf.jasperreports.engine.util.Pair;
import net.sf.jasperreports.extensions.ExtensionsEnvironment;
import net.sf.jasperreports.extensions.ExtensionsRegistry;

/**
 * Keeps JasperReports away from AWT's fonts, which fail on a server that has none. Two of its classes list the system's
 * fonts before any fill, and no setting turns that off. So they are loaded here, with this class named wherever they
 * name {@code java.awt.GraphicsEnvironment}. The two names are of one length, which keeps the class files valid.
 */
public final class NullFonts {

    private static final String AWT = "java/awt/GraphicsEnvironment";
    private static final String OURS = "gasbill/output/pdf/NullFonts";

    private NullFonts() {}

    /** Called by JasperReports. */
    public static NullFonts getLocalGraphicsEnvironment() {
        return new NullFonts();
    }

    /** Called by JasperReports. */
    public String[] getAvailableFontFamilyNames() {
        return new String[0];
    }

    /** Must come before any other use of JasperReports. */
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
        Class<?> neighbour = Pair.class;
        try (InputStream in = neighbour.getResourceAsStream(name + ".class")) {
            String code = new String(requireNonNull(in, name).readAllBytes(), ISO_8859_1);
            MethodHandles.privateLookupIn(neighbour, MethodHandles.lookup())
                    .defineClass(code.replace(AWT, OURS).getBytes(ISO_8859_1));
        } catch (IOException | IllegalAccessException e) {
            throw new IllegalStateException("Cannot load " + name + " of JasperReports", e);
        }
    }
}
