package gasbill.home;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Forces files to the disk, so that a power cut cannot take back what a command has reported. */
public final class DiskSync {
    private static final Logger LOG = LoggerFactory.getLogger(DiskSync.class);

    /** The disk can serve many waiting files with one flush. */
    private static final int FILES_AT_ONCE = 16;

    private final Path dir;
    private CompletableFuture<Boolean> early = CompletableFuture.completedFuture(true);

    /** @param dir a folder with many files in and below it */
    public DiskSync(Path dir) {
        this.dir = dir;
    }

    /** Has the disk start on what has been written so far, unless it is still busy, so that less is left for the end. */
    public synchronized void startEarly() {
        if (early.isDone()) {
            early = CompletableFuture.supplyAsync(this::syncFileSystem, work -> new Thread(work, "disk-sync").start());
        }
    }

    /** Returns once everything in the folder is on the disk. */
    public synchronized void finish() {
        early.join();
        if (Files.isDirectory(dir) && !syncFileSystem()) {
            syncEachFile();
        }
    }

    /** A new or renamed file's name is part of its folder, as that folder's is of the next, so all of them are forced. */
    public static void names(Path folder) {
        for (Path each = folder.toAbsolutePath(); each != null; each = each.getParent()) {
            try {
                force(each);
            } catch (UncheckedIOException e) {
                // Windows cannot open a folder, and the folders above the home may be closed to this user.
                LOG.debug("{} was not synced", each, e);
            }
        }
    }

    public static void force(Path file) {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.READ)) {
            channel.force(true);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** One flush for a whole month is many times quicker than one for each file, and Java 17 has no call for it. */
    private boolean syncFileSystem() {
        if (!System.getProperty("os.name").equals("Linux")) {
            return false;
        }
        try {
            Process sync = new ProcessBuilder("sync", "-f", dir.toAbsolutePath().toString())
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            return sync.onExit().join().exitValue() == 0;
        } catch (IOException noProgram) {
            return false;
        }
    }

    private void syncEachFile() {
        try (Stream<Path> files = Files.walk(dir);
                ParallelTasks<Path> tasks = new ParallelTasks<>(FILES_AT_ONCE, 4 * FILES_AT_ONCE, done -> {})) {
            files.forEach(file -> tasks.submit(() -> {
                if (Files.isDirectory(file)) {
                    names(file);
                } else {
                    force(file);
                }
                return file;
            }));
            tasks.finish();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
