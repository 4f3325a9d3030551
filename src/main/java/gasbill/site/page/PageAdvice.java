package gasbill.site.page;

import gasbill.home.HomeFolder;
import gasbill.home.Refusal;
import gasbill.job.step.DatabaseFailures;
import gasbill.site.data.SharedStore;
import gasbill.store.connection.DatabaseUnavailable;
import jakarta.servlet.http.HttpServletRequest;
import java.security.Principal;
import java.util.Map;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.ModelAndView;

/** Adds the attributes that every template needs, and picks the error page for a failed request. */
@ControllerAdvice
record PageAdvice(HomeFolder home) {

    @ModelAttribute
    void common(Model model, HttpServletRequest request) {
        Principal user = request.getUserPrincipal();
        model.addAttribute("mayAct", user == null || request.isUserInRole("CLERK"))
                .addAttribute("maySign", user == null || request.isUserInRole("FINANCE"));
        model.addAttribute("f", new TemplateFormats()).addAttribute("user", user == null ? null : user.getName());
    }

    @ExceptionHandler(SharedStore.NothingBilled.class)
    ModelAndView nothingBilled() {
        return new ModelAndView("empty", Map.of("home", home.toString()));
    }

    @ExceptionHandler
    ModelAndView declined(ResponseStatusException e) {
        return error(e.getStatusCode(), String.valueOf(e.getReason()));
    }

    @ExceptionHandler
    ModelAndView refused(Refusal e) {
        return error(HttpStatus.CONFLICT, String.valueOf(e.getMessage()));
    }

    @ExceptionHandler({DataAccessException.class, DatabaseUnavailable.class})
    ModelAndView unavailable(RuntimeException e) {
        LoggerFactory.getLogger(PageAdvice.class).error("A page could not be read", e);
        return error(HttpStatus.SERVICE_UNAVAILABLE, DatabaseFailures.describe(e) + " Try again in a moment.");
    }

    private static ModelAndView error(HttpStatusCode status, String reason) {
        return new ModelAndView("error", Map.of("status", status.value(), "reason", reason), status);
    }
}
