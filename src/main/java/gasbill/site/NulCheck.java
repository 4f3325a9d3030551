package gasbill.site;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.stream.Stream;
import org.springframework.http.HttpStatus;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.HandlerInterceptor;

/** Refuses a request with a NUL in any field, on either database, because PostgreSQL can neither store nor look up one. */
final class NulCheck implements HandlerInterceptor {
    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        if (request.getDispatcherType() == DispatcherType.REQUEST && handler instanceof HandlerMethod) {
            request.getParameterMap().forEach((field, values) -> {
                if (Stream.of(values).anyMatch(value -> value.indexOf('\0') >= 0)) {
                    throw new ResponseStatusException(
                            HttpStatus.BAD_REQUEST,
                            "The field “" + field
                                    + "” has a NUL, an invisible character that can come with pasted text. Nothing was saved. Go back and type the text again.");
                }
            });
        }
        return true;
    }
}
