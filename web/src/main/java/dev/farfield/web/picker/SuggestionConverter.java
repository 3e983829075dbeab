package dev.farfield.web.picker;

import jakarta.faces.application.FacesMessage;
import jakarta.faces.component.UIComponent;
import jakarta.faces.context.FacesContext;
import jakarta.faces.convert.Converter;
import jakarta.faces.convert.ConverterException;
import jakarta.faces.convert.FacesConverter;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Posts a pick with its name, so that a refused form can show it again without looking it up. */
@FacesConverter("suggestion")
public class SuggestionConverter implements Converter<Object> {
    private static final Pattern PICK = Pattern.compile("#(\\d{1,18})#(.*)", Pattern.DOTALL);

    @Override
    public @Nullable Suggestion getAsObject(FacesContext faces, UIComponent input, @Nullable String posted) {
        if (posted == null || posted.isBlank()) {
            return null;
        }
        Matcher pick = PICK.matcher(posted);
        if (!pick.matches()) {
            String text = "Choose one of the names that are offered as you type.";
            throw new ConverterException(new FacesMessage(FacesMessage.SEVERITY_ERROR, text, text));
        }
        return new Suggestion(Long.parseLong(pick.group(1)), pick.group(2), "");
    }

    @Override
    public String getAsString(FacesContext faces, UIComponent input, @Nullable Object value) {
        return value instanceof Suggestion pick ? "#" + pick.id() + "#" + pick.name() : "";
    }
}
