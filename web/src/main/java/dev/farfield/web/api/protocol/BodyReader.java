package dev.farfield.web.api.protocol;

import dev.farfield.core.device.Antenna;
import dev.farfield.core.device.Device;
import dev.farfield.core.module.RadioModule;
import dev.farfield.documents.devicefile.DeviceFile;
import dev.farfield.documents.devicefile.ModuleFile;
import dev.farfield.documents.table.source.Limits;
import dev.farfield.web.error.ProblemException;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.MessageBodyReader;
import java.io.IOException;
import java.io.InputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;

/** Reads a request's body, up to a limit, whatever Content-Type the client gave it. */
@Consumes({MediaType.APPLICATION_JSON, MediaType.WILDCARD})
public class BodyReader implements MessageBodyReader<Object> {
    private static final int MEGABYTE = 1024 * 1024;

    @Override
    public boolean isReadable(Class<?> type, Type genericType, Annotation[] annotations, MediaType mediaType) {
        return type.isRecord() || type == Upload.class;
    }

    @Override
    public Object readFrom(
            Class<Object> type,
            Type genericType,
            Annotation[] annotations,
            MediaType mediaType,
            MultivaluedMap<String, String> headers,
            InputStream body)
            throws IOException {
        if (genericType.equals(Upload.class)) {
            return new Upload(limited(body, Limits.BYTES));
        } else if (genericType.equals(Device.class)) {
            return DeviceFile.read(limited(body, Limits.BYTES));
        } else if (genericType.equals(RadioModule.class)) {
            return ModuleFile.read(limited(body, MEGABYTE));
        } else if (genericType.equals(Antenna.class)) {
            return ((AntennaJson) JsonReader.read(limited(body, MEGABYTE), AntennaJson.class)).toAntenna();
        }
        return JsonReader.read(limited(body, MEGABYTE), type);
    }

    private static byte[] limited(InputStream body, int maxBytes) throws IOException {
        byte[] bytes = body.readNBytes(maxBytes + 1);
        if (bytes.length > maxBytes) {
            throw new ProblemException(413, "This route takes a body of at most " + maxBytes / MEGABYTE + " MB.");
        }
        return bytes;
    }
}
