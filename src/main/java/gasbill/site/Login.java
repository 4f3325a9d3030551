package gasbill.site;

import static java.util.Objects.requireNonNull;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.time.InstantSource;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.security.authentication.AuthenticationManager;
import org.springframework.security.authentication.ProviderManager;
import org.springframework.security.authentication.dao.DaoAuthenticationProvider;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.crypto.bcrypt.BCryptPasswordEncoder;
import org.springframework.security.provisioning.InMemoryUserDetailsManager;
import org.springframework.security.web.authentication.AuthenticationSuccessHandler;
import org.springframework.security.web.authentication.SavedRequestAwareAuthenticationSuccessHandler;
import org.springframework.security.web.authentication.WebAuthenticationDetails;

/** Checks a login against the users' file, as often as the throttle allows, and answers the form. */
final class Login implements AuthenticationManager {
    private static final Logger LOG = LoggerFactory.getLogger(Login.class);

    private final LoginThrottle throttle = new LoginThrottle(InstantSource.system());
    private final AuthenticationManager passwords;

    private static final class TooSoon extends AuthenticationException {
        private static final long serialVersionUID = 1;

        private final long seconds;

        TooSoon(Duration wait) {
            super("Too many failed logins");
            seconds = wait.plusSeconds(1).minusNanos(1).toSeconds();
        }
    }

    Login(Users users) {
        InMemoryUserDetailsManager known = new InMemoryUserDetailsManager();
        users.hashes()
                .forEach((name, hash) -> known.createUser(User.withUsername(name)
                        .password(hash)
                        .roles(users.roleOf(name).included())
                        .build()));
        DaoAuthenticationProvider provider = new DaoAuthenticationProvider(known);
        provider.setPasswordEncoder(new BCryptPasswordEncoder());
        passwords = new ProviderManager(provider);
    }

    @Override
    public Authentication authenticate(Authentication attempt) {
        String address = ((WebAuthenticationDetails) requireNonNull(attempt.getDetails())).getRemoteAddress();
        Duration wait = throttle.attempt(attempt.getName(), address);
        if (!wait.isZero()) {
            throw new TooSoon(wait);
        }
        Authentication user = passwords.authenticate(attempt);
        throttle.succeeded(attempt.getName(), address);
        return user;
    }

    /** The name stays out of the log, since people sometimes type their password in its place. */
    static void onFailure(HttpServletRequest request, HttpServletResponse response, AuthenticationException failure)
            throws IOException {
        if (failure instanceof TooSoon tooSoon) {
            response.setHeader(HttpHeaders.RETRY_AFTER, Long.toString(tooSoon.seconds));
            request.setAttribute("secondsToWait", tooSoon.seconds);
            response.sendError(HttpStatus.TOO_MANY_REQUESTS.value());
        } else {
            LOG.warn("A login from {} failed", request.getRemoteAddr());
            response.sendRedirect("/login?error");
        }
    }

    /** Returns to the page that was asked for by its path alone, which is right whatever a proxy's scheme, host and port. */
    static AuthenticationSuccessHandler onSuccess() {
        var handler = new SavedRequestAwareAuthenticationSuccessHandler();
        handler.setRedirectStrategy(
                (request, response, url) -> response.sendRedirect(pageFor(url.replaceFirst("^https?://[^/]*/*", "/"))));
        return handler;
    }

    /** A browser that is sent to a file stays on the form, so it is sent to the page that offers the file. */
    private static String pageFor(String path) {
        return path.replaceFirst("/download\\?name=", "/downloads?start=")
                .replaceFirst("/approvals\\.csv.*", "/queue")
                .replaceFirst("/outbox\\?.*", "/issue");
    }

    /** A sign-in form's token ends with its session, or when another tab signs in. The browser's Origin or Sec-Fetch-Site header then shows that the form was the site's own. */
    static boolean isFromItsOwnForm(HttpServletRequest request) {
        String origin = request.getHeader(HttpHeaders.ORIGIN);
        return request.getRequestURI().equals("/login")
                && ("same-origin".equals(request.getHeader("Sec-Fetch-Site"))
                        || (origin != null
                                && origin.equals(request.getScheme() + "://" + request.getHeader(HttpHeaders.HOST))));
    }
}
