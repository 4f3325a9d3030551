package gasbill.site;

import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpMethod;
import org.springframework.http.MediaType;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configuration.EnableWebSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.csrf.CsrfException;
import org.springframework.security.web.csrf.CsrfFilter;
import org.springframework.security.web.header.writers.ReferrerPolicyHeaderWriter.ReferrerPolicy;

/** Who may see the site, and what a browser may do with its pages. Spring Security's CSRF check is on by default. */
@Configuration(proxyBeanMethods = false)
@EnableWebSecurity
class SecurityConfiguration {
    private static final String PAGE_POLICY = "default-src 'none'; style-src 'self'; img-src 'self'; frame-src 'self';"
            + " font-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

    /** The account page shows the statement in a frame, and a stricter policy stops some browsers' PDF viewers. */
    private static final String PDF_POLICY = "frame-ancestors 'self'";

    private static final Pattern FORM = Pattern.compile("(/\\d{4}-\\d\\d/)([a-z]+)");

    @Bean
    SecurityFilterChain filters(HttpSecurity http, SiteAccess access) {
        http.addFilterBefore(hostCheck(access), CsrfFilter.class)
                .headers(headers -> headers.frameOptions(frames -> frames.sameOrigin())
                        // Strict transport binds the whole host name and its subdomains, so the proxy decides on it.
                        .httpStrictTransportSecurity(strict -> strict.disable())
                        .referrerPolicy(referrer -> referrer.policy(ReferrerPolicy.SAME_ORIGIN))
                        .addHeaderWriter((request, response) -> response.setHeader(
                                "Content-Security-Policy",
                                MediaType.APPLICATION_PDF_VALUE.equals(response.getContentType())
                                        ? PDF_POLICY
                                        : PAGE_POLICY)));
        http.csrf(csrf -> csrf.ignoringRequestMatchers(Login::isFromItsOwnForm))
                .exceptionHandling(failures -> failures.accessDeniedHandler(SecurityConfiguration::deny));
        if (access.users().mustSignIn()) {
            http.authorizeHttpRequests(requests -> requests.requestMatchers("/login", "/error", "/assets/*", "/fonts/*")
                            .permitAll()
                            .requestMatchers(HttpMethod.POST, "/*/close")
                            .hasRole(Role.FINANCE.name())
                            .requestMatchers(HttpMethod.POST, "/**")
                            .hasRole(Role.CLERK.name())
                            .anyRequest()
                            .authenticated())
                    .authenticationManager(new Login(access.users()))
                    .formLogin(login -> login.loginPage("/login")
                            .successHandler(Login.onSuccess())
                            .failureHandler(Login::onFailure));
        }
        return http.build();
    }

    /** The error page gives the reason, what was typed, and the way back. */
    private static void deny(HttpServletRequest request, HttpServletResponse response, AccessDeniedException denial)
            throws IOException {
        if (!(denial instanceof CsrfException)) {
            request.setAttribute(
                    "reason",
                    "Your role may not do this, so nothing was changed. A clerk checks, approves, issues and recalls, and finance also signs.");
        }
        request.setAttribute("typed", Objects.toString(request.getParameter("note"), request.getParameter("reason")));
        Matcher form = FORM.matcher(request.getRequestURI());
        if (form.matches()) {
            request.setAttribute(
                    "back",
                    form.group(1)
                            + switch (form.group(2)) {
                                case "close" -> "close";
                                case "issue", "recall" -> "issue";
                                default -> "queue";
                            });
        }
        response.sendError(HttpServletResponse.SC_FORBIDDEN);
    }

    private static Filter hostCheck(SiteAccess access) {
        return (request, response, rest) -> {
            if (access.acceptsHost(request.getServerName())) {
                rest.doFilter(request, response);
            } else {
                ((HttpServletResponse) response).setStatus(HttpServletResponse.SC_FORBIDDEN);
                response.setContentType("text/plain;charset=UTF-8");
                response.getWriter().println("Without --users, this site answers only to localhost.");
            }
        };
    }
}
