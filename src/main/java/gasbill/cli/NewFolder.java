package gasbill.cli;

import gasbill.job.home.Refusal;
import gasbill.sample.EmptyFolder;
import java.io.IOException;
import java.nio.file.Path;

/** The folder that a command is about to fill. One that cannot be had refuses the command. */
final class NewFolder {

    private NewFolder() {}

    static void create(Path dir) {
        try {
            EmptyFolder.create(dir);
        } catch (IllegalArgumentException taken) {
            throw new Refusal(String.valueOf(taken.getMessage()));
        } catch (IOException e) {
            throw new Refusal("The folder " + dir + " cannot be made or read. Name one where you may write.");
        }
    }
}
