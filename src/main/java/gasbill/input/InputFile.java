package gasbill.input;

import gasbill.billing.reference.FileMapping;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;

/** A file of the input folder that is read. */
public sealed class InputFile permits AccountFile {
    private final String name;
    private final Path path;
    private final FileMapping mapping;
    private @Nullable String sha256;

    InputFile(String name, Path path) {
        this(name, path, FileMapping.NONE);
    }

    InputFile(String name, Path path, FileMapping mapping) {
        this.mapping = mapping;
        this.name = name;
        this.path = path;
    }

    /** The name in messages: relative to the input folder, with forward slashes. */
    public String name() {
        return name;
    }

    public Path path() {
        return path;
    }

    public FileMapping mapping() {
        return mapping;
    }

    /** The digest in hexadecimal, which is calculated only once. */
    public synchronized String sha256() {
        if (sha256 == null) {
            try (InputStream in = Files.newInputStream(path)) {
                sha256 = DigestUtils.sha256Hex(in);
            } catch (IOException e) {
                throw new UncheckedIOException("Cannot read " + path, e);
            }
        }
        return sha256;
    }
}
