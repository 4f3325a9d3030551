package gasbill.output.pdf;

import java.util.function.Supplier;
import net.sf.jasperreports.engine.base.JRBasePrintFrame;

/** The rectangles and text of one chart or bar code. They keep their places on the page, so the frame has no size. */
final class Figure extends JRBasePrintFrame {

    private static final long serialVersionUID = 1;

    private final transient Supplier<String> description;

    /** @param description is called only for a tagged file, so that other statements don't pay for it */
    Figure(Supplier<String> description) {
        super(null);
        this.description = description;
    }

    /** What a screen reader says in place of the figure. */
    String description() {
        return description.get();
    }
}
