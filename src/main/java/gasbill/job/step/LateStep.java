package gasbill.job.step;

import java.util.function.Function;
import org.springframework.batch.core.job.JobInterruptedException;
import org.springframework.batch.core.step.Step;
import org.springframework.batch.core.step.StepExecution;

/** A step built only when it is about to run, so that each execution has a reader of its own and sees the steps before it. */
public record LateStep(String name, Function<StepExecution, Step> builder) implements Step {

    @Override
    public String getName() {
        return name;
    }

    @Override
    public void execute(StepExecution execution) throws JobInterruptedException {
        builder.apply(execution).execute(execution);
    }
}
