package gasbill.output.pdf;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.sf.jasperreports.engine.JRException;
import net.sf.jasperreports.engine.JRExpression;
import net.sf.jasperreports.engine.JRExpressionCollector;
import net.sf.jasperreports.engine.JasperCompileManager;
import net.sf.jasperreports.engine.JasperReport;
import net.sf.jasperreports.engine.design.JRValidationException;
import net.sf.jasperreports.engine.design.JRValidationFault;
import net.sf.jasperreports.engine.design.JasperDesign;
import net.sf.jasperreports.engine.xml.JRXmlLoader;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;

/** Compiles a JRXML file, and reports a fault with its line and cause. */
final class TemplateSource {

    private static final String EXTENSION = ".jrxml";

    /** Matches the Java compiler's first error, and the number of the expression that it is in. */
    private static final Pattern JAVA_ERROR = Pattern.compile("(?ms)^1\\. ([^\\n]*).*?JR_EXPR_ID=(\\d+)");

    private final Path file;
    private final byte[] bytes;

    private TemplateSource(Path file) {
        this.file = file;
        try {
            this.bytes = Files.readAllBytes(file);
        } catch (IOException e) {
            throw new TemplateException(file.toString(), "it cannot be read", "Check its permissions.", e);
        }
    }

    static List<TemplateSource> in(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(EXTENSION))
                    .filter(file -> !file.getFileName().toString().startsWith("."))
                    .sorted()
                    .map(TemplateSource::new)
                    .toList();
        } catch (IOException e) {
            throw new TemplateException(
                    folder.toString(),
                    "this is not a folder that can be read",
                    "Name the folder that holds the edited " + EXTENSION + " files.",
                    e);
        }
    }

    String digest() {
        return DigestUtils.sha256Hex(bytes);
    }

    String name() {
        String name = file.getFileName().toString();
        return name.substring(0, name.length() - EXTENSION.length());
    }

    String file() {
        return file.toString();
    }

    JasperReport compile() {
        JasperDesign design = parse();
        try {
            return JasperCompileManager.getInstance(JasperContext.CONTEXT).compile(design);
        } catch (JRValidationException e) {
            JRValidationFault fault = e.getFaults().iterator().next();
            throw broken(lineOf(fault.getSource()), fault.getMessage().strip(), e);
        } catch (JRException | RuntimeException e) {
            Matcher java = JAVA_ERROR.matcher(String.valueOf(e.getMessage()));
            if (!java.find()) {
                throw broken(0, TemplateException.firstLine(e), e);
            }
            JRExpression expression = JRExpressionCollector.collector(JasperContext.CONTEXT, design)
                    .getExpression(Integer.parseInt(java.group(2)));
            throw broken(
                    lineOf(expression),
                    "an expression is not valid Java: " + java.group(1).strip(),
                    e);
        }
    }

    private JasperDesign parse() {
        try {
            return JRXmlLoader.load(JasperContext.CONTEXT, new ByteArrayInputStream(bytes));
        } catch (JRException | RuntimeException e) {
            throw unparsed(e);
        }
    }

    private TemplateException unparsed(Exception failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof JsonProcessingException xml) {
                String problem = xml instanceof UnrecognizedPropertyException unknown
                        ? "JasperReports 7 knows no \"" + unknown.getPropertyName() + "\" here"
                        : TemplateException.firstLine(xml);
                return broken(xml.getLocation() == null ? 0 : xml.getLocation().getLineNr(), problem, failure);
            }
        }
        return broken(0, "it is not a template in the format of JasperReports 7", failure);
    }

    /** Returns the line of a faulty expression, or zero if the fault is elsewhere or the file escapes its text. */
    private int lineOf(@Nullable Object faulty) {
        String source = new String(bytes, UTF_8);
        int at = faulty instanceof JRExpression expression ? source.indexOf(expression.getText()) : -1;
        return at < 0 ? 0 : (int) source.substring(0, at + 1).lines().count();
    }

    private TemplateException broken(int line, String cause, Exception failure) {
        return new TemplateException(
                file + (line > 0 ? ", line " + line : ""), cause, TemplateException.REMEDY, failure);
    }
}
