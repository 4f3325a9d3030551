package gasbill.cli;

import gasbill.service.issue.Issuing;
import gasbill.service.outbox.Outbox;

/** Prints what issuing did, and what to do next. */
record BatchSummary(Console console, HomeOptions where) {

    void print(Issuing.Result result) {
        result.inWords().forEach(console::print);
        result.warning().ifPresent(console::warn);
        if (result.heldBack() > 0) {
            console.print("Check the flags in the review site, or give --include-flagged.");
        }
        result.batch().ifPresent(batch -> {
            console.print("Files: " + new Outbox(where.home(), batch.month()).folderOf(batch.number()));
            if (batch.byEmail() > 0) {
                console.print("Next: " + where.command("send --month " + batch.month()));
            }
        });
    }
}
