package gasbill.testing;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.Tag;

/** Marks a slow test that rehearses an installation or a failure with whole processes. It runs with {@code -Pdrills}. */
@Tag("drill")
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
public @interface Drill {}
