package dev.farfield.persistence.project;

import static dev.farfield.persistence.TestLab.ENGINEER;

import dev.farfield.core.device.Exposure;
import dev.farfield.core.quantity.Distance;
import dev.farfield.persistence.TestDevices;
import dev.farfield.persistence.TestLab;
import dev.farfield.persistence.device.Revision;
import java.util.List;
import java.util.stream.Stream;

/** Short ways to make projects in tests. */
public final class TestProjects {
    private TestProjects() {}

    public static ProjectDetails details(String name, String... markets) {
        return new ProjectDetails(name, "", "", null, "", List.of(markets));
    }

    public static Project create(TestLab lab, ProjectDetails details, Revision... devices) {
        long id = lab.get(Projects.class).create(ENGINEER, details, null).id();
        return lab.get(ProjectDevices.class)
                .add(ENGINEER, id, Stream.of(devices).map(Revision::deviceId).toList(), null);
    }

    /** A draft under fcc and ised-6. With its 2 dBi it fails in Canada from 32.3 dBm, and in both from 35.1 dBm. */
    public static Revision draft(TestLab lab, String model, double dBm) {
        return TestDevices.create(lab, TestDevices.withPower(TestDevices.device(model), dBm));
    }

    public static Revision portable(TestLab lab, String model) {
        return TestDevices.create(
                lab, TestDevices.device(model).withExposure(Exposure.at(Distance.ofCentimetres(0.5))));
    }
}
