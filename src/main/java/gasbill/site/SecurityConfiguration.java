package gasbill.site;

import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.MediaType;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configuration.EnableWebSecurity;
import org.springframework.security.web.SecurityFilterChain;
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
        if (access.users().mustSignIn()) {
            http.authorizeHttpRequests(requests -> requests.requestMatchers("/login", "/error", "/assets/*", "/fonts/*")
                            .permitAll()
                            .anyRequest()
                            .authenticated())
                    .authenticationManager(new Login(access.users()))
                    .formLogin(login -> login.loginPage("/login")
                            .successHandler(Login.onSuccess())
                            .failureHandler(Login::onFailure));
        }
        return http.build();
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
