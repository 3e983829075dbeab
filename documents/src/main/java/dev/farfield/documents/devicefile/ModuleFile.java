package dev.farfield.documents.devicefile;

import dev.farfield.core.file.ModuleTree;
import dev.farfield.core.module.RadioModule;
import dev.farfield.documents.table.source.Text;

/** Reads and writes a module as JSON, as strictly as a device file. */
public final class ModuleFile {
    private ModuleFile() {}

    public static RadioModule read(byte[] bytes) {
        return ModuleTree.read(JsonTree.parse(Text.unicode(bytes)));
    }

    public static String write(RadioModule module) {
        return JsonOut.indented(out -> ModuleTree.write(module).forEach(out::put));
    }
}
