package gasbill.testing;

import static org.assertj.core.api.Assertions.assertThat;

import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** How a command ended, and what it printed. */
public record Result(int exitCode, String out, String err) {
    /** Fails with all that was printed, unless the command exited with this code. */
    public Result exits(int expected) {
        assertThat(exitCode).as("exit code of:%n%s%s", out, err).isEqualTo(expected);
        return this;
    }

    public JsonNode json() {
        return JsonMapper.shared().readTree(out);
    }
}
