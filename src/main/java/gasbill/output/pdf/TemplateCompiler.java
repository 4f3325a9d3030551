package gasbill.output.pdf;

import java.io.IOException;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The build's step that compiles reports/ into the jar, so that a run need not start a Java compiler. */
public final class TemplateCompiler {

    private TemplateCompiler() {}

    /** Takes the folder of templates and the folder of compiled classes. Does nothing if no template has changed. */
    public static void main(String[] folders) throws IOException {
        List<TemplateSource> sources = TemplateSource.in(Path.of(folders[0]));
        Path target = Files.createDirectories(Path.of(folders[1], Templates.FOLDER));
        List<String> digests = sources.stream()
                .map(source -> source.name() + "=" + source.digest())
                .toList();
        Path index = target.resolve(Templates.INDEX);
        if (Files.exists(index) && Files.readAllLines(index).equals(digests)) {
            return;
        }
        for (TemplateSource source : sources) {
            try (var out = new ObjectOutputStream(Files.newOutputStream(target.resolve(source.name() + ".jasper")))) {
                out.writeObject(source.compile());
            }
        }
        Files.write(index, digests);
    }
}
