package gasbill.job.step;

import org.springframework.batch.core.job.JobInterruptedException;
import org.springframework.batch.core.step.Step;
import org.springframework.batch.core.step.StepExecution;

/** A step that does something around another, under that one's name. */
record NamedStep(String name, Body body) implements Step {

    interface Body {
        void execute(StepExecution execution) throws JobInterruptedException;
    }

    @Override
    public String getName() {
        return name;
    }

    @Override
    public void execute(StepExecution execution) throws JobInterruptedException {
        body.execute(execution);
    }
}
