package gasbill.output.pdf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import net.sf.jasperreports.engine.JasperReport;
import net.sf.jasperreports.engine.util.ContextClassLoaderObjectInputStream;

/** A run's templates by name: {@code statement} is {@code statement.jrxml}. Thread-safe. */
public final class Templates {

    static final String FOLDER = "reports";
    static final String INDEX = "digests.txt";

    private final SortedMap<String, String> digests = new TreeMap<>();
    private final Map<String, CompiledTemplate> compiled = new ConcurrentHashMap<>();

    private Templates() {
        try (InputStream index = open(INDEX)) {
            new String(index.readAllBytes(), UTF_8).lines().forEach(line -> {
                int split = line.lastIndexOf('=');
                digests.put(line.substring(0, split), line.substring(split + 1));
            });
        } catch (IOException e) {
            throw missing(INDEX, e);
        }
    }

    /** The templates compiled into the jar. JasperReports is not loaded until one is asked for. */
    public static Templates shipped() {
        return new Templates();
    }

    /**
     * The templates in the folder, and the shipped ones for any that it lacks.
     *
     * @throws TemplateException if a template does not compile
     */
    public static Templates in(Path folder) {
        Templates templates = new Templates();
        for (TemplateSource source : TemplateSource.in(folder)) {
            String shipped = templates.digests.put(source.name(), source.digest());
            if (!source.digest().equals(shipped)) {
                templates.compiled.put(source.name(), new CompiledTemplate(source.file(), source.compile()));
            }
        }
        return templates;
    }

    /** Each template has a digest of its own, so that editing the summary reprints no statement. */
    public String digest(String name) {
        return requireNonNull(digests.get(name), name);
    }

    public CompiledTemplate get(String name) {
        return compiled.computeIfAbsent(name, Templates::load);
    }

    private static CompiledTemplate load(String name) {
        try (var in = new ContextClassLoaderObjectInputStream(
                JasperContext.CONTEXT, new BufferedInputStream(open(name + ".jasper")))) {
            return new CompiledTemplate(FOLDER + "/" + name + ".jrxml", (JasperReport) in.readObject());
        } catch (IOException | ClassNotFoundException e) {
            throw missing(name + ".jasper", e);
        }
    }

    private static InputStream open(String file) throws IOException {
        InputStream in = Templates.class.getResourceAsStream("/" + FOLDER + "/" + file);
        if (in == null) {
            throw new IOException("Not on the class path");
        }
        return in;
    }

    private static TemplateException missing(String file, Exception e) {
        return new TemplateException(
                FOLDER + "/" + file, "the jar lacks this, or it is damaged", "Build again with mvn clean package.", e);
    }
}
