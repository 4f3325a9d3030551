package gasbill.site;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** What a user may do. Each role may do all that the one before it may. */
public enum Role {
    VIEWER,
    /** Checks, approves, issues and recalls. */
    CLERK,
    /** Also signs a month. */
    FINANCE;

    static Optional<Role> ofCode(String code) {
        return Stream.of(values())
                .filter(role -> role.name().equalsIgnoreCase(code.strip()))
                .findFirst();
    }

    String code() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Its own name, and those of the roles that it includes. */
    String[] included() {
        return Stream.of(values())
                .filter(role -> role.compareTo(this) <= 0)
                .map(Role::name)
                .toArray(String[]::new);
    }
}
