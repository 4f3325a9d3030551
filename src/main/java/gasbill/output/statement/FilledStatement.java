package gasbill.output.statement;

import gasbill.billing.account.MailingAddress;
import net.sf.jasperreports.engine.JasperPrint;

/** A statement or a notice laid out as pages, ready for {@link PrintBundles}. It may be handed from one thread to another. */
public final class FilledStatement {

    final String accountId;
    final MailingAddress mailTo;
    final JasperPrint print;

    FilledStatement(String accountId, MailingAddress mailTo, JasperPrint print) {
        this.accountId = accountId;
        this.mailTo = mailTo;
        this.print = print;
    }
}
