package dev.farfield.persistence.frozen;

import dev.farfield.core.device.OutsideResult;
import dev.farfield.core.evaluation.AllowedGain;
import dev.farfield.core.evaluation.AntennaOption;
import dev.farfield.core.evaluation.Assessment;
import dev.farfield.core.evaluation.Basis;
import dev.farfield.core.evaluation.Caution;
import dev.farfield.core.evaluation.Combination;
import dev.farfield.core.evaluation.Exemption;
import dev.farfield.core.evaluation.Headroom;
import dev.farfield.core.evaluation.ModeBasis;
import dev.farfield.core.evaluation.ModeResult;
import dev.farfield.core.evaluation.Result;
import dev.farfield.core.evaluation.Share;
import dev.farfield.core.evaluation.Step;
import dev.farfield.core.evaluation.Stimulation;
import dev.farfield.core.evaluation.Verdict;
import dev.farfield.core.file.DeviceTree;
import dev.farfield.core.rules.Confirmation;
import dev.farfield.core.rules.Edition;
import dev.farfield.core.rules.Governing;
import dev.farfield.core.rules.Limit;
import dev.farfield.core.rules.RuleTable;
import dev.farfield.core.rules.TableCheck;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a frozen result, field by field. */
final class ResultReader {
    /** Format 1 has an exemption's test value only in its note. */
    private static final Pattern TEST_VALUE = Pattern.compile("= (\\S+) after rounding .* against (\\S+)\\.");

    private ResultReader() {}

    static Result result(StoredObject in) {
        return new Result(
                in.text("model"),
                in.text("revision"),
                Verdict.valueOf(in.text("verdict")),
                in.objects("assessments", ResultReader::assessment));
    }

    static Assessment assessment(StoredObject in) {
        return new Assessment(
                in.text("ruleSet"),
                edition(in.object("edition")),
                Verdict.valueOf(in.text("verdict")),
                Basis.valueOf(in.text("basis")),
                in.numberOrNull("totalRatio"),
                in.numberOrNull("minDistanceCm"),
                in.objects("worstCase", ResultReader::share),
                in.objects("combinations", ResultReader::combination),
                in.texts("reasons"),
                in.objects("cautions", ResultReader::caution),
                in.objects("modes", ResultReader::mode),
                in.objects("tables", ResultReader::table),
                in.objects("steps", ResultReader::step),
                in.orNull("cause", ResultReader::share),
                in.numberOrNull("stimulationRatio"),
                in.numberOrNull("generalMinDistanceCm"),
                in.numberOrNull("occupationalMinDistanceCm"),
                in.objects("leftOut", ResultReader::share));
    }

    private static ModeResult mode(StoredObject in) {
        return new ModeResult(
                in.text("radio"),
                in.text("mode"),
                Verdict.valueOf(in.text("verdict")),
                in.number("fromMHz"),
                in.number("toMHz"),
                in.flag("conducted"),
                in.number("conductedDbm"),
                in.numberOrNull("gainDbi"),
                in.number("eirpDbm"),
                in.number("powerDensityMwCm2"),
                in.number("eFieldVm"),
                in.number("hFieldAm"),
                in.orNull("limit", ResultReader::limit),
                in.numberOrNull("farFieldRatio"),
                in.numberOrNull("ratio"),
                in.numberOrNull("minDistanceCm"),
                in.numberOrNull("maxGainDbi"),
                in.orNull("exemption", ResultReader::exemption),
                in.objects("routes", ResultReader::exemption),
                in.orNull("outsideResult", ResultReader::outsideResult),
                in.orNull("alone", ResultReader::headroom),
                in.orNull("together", ResultReader::headroom),
                in.text("reason"),
                in.objects("steps", ResultReader::step),
                ModeBasis.valueOf(in.text("basis")),
                in.number("distanceCm"),
                in.text("bandName"),
                in.texts("antennas"),
                in.objects("options", ResultReader::option),
                in.orNull("allowedGain", ResultReader::allowedGain),
                in.orNull("stimulation", ResultReader::stimulation));
    }

    private static Edition edition(StoredObject in) {
        return new Edition(
                in.text("id"),
                in.text("name"),
                in.text("market"),
                in.text("citation"),
                in.text("edition"),
                in.text("dates"),
                in.text("densityUnit"),
                in.text("fingerprint"));
    }

    private static RuleTable table(StoredObject in) {
        return new RuleTable(
                in.text("id"),
                in.text("title"),
                in.text("clause"),
                Confirmation.valueOf(in.text("confirmation")),
                in.texts("columns"),
                in.list("rows").stream()
                        .map(row -> StoredObject.texts((List<?>) row))
                        .toList(),
                in.text("note"),
                in.text("fingerprint"),
                in.orNull("check", ResultReader::check));
    }

    private static TableCheck check(StoredObject in) {
        return new TableCheck(in.text("checkedBy"), in.text("checkedOn"));
    }

    private static Share share(StoredObject in) {
        return new Share(in.text("radio"), in.text("mode"), in.numberOrNull("ratio"));
    }

    private static Combination combination(StoredObject in) {
        return new Combination(in.objects("shares", ResultReader::share), in.numberOrNull("total"));
    }

    private static Caution caution(StoredObject in) {
        return new Caution(in.text("code"), in.text("message"));
    }

    private static Step step(StoredObject in) {
        return new Step(
                in.text("title"), in.text("formula"), in.text("substituted"), in.text("result"), in.text("clause"));
    }

    private static Limit limit(StoredObject in) {
        return new Limit(
                in.number("frequencyMHz"),
                (int) in.number("row"),
                in.numberOrNull("densityMwCm2"),
                in.numberOrNull("eFieldVm"),
                in.numberOrNull("hFieldAm"),
                Governing.valueOf(in.text("governing")),
                in.number("equivalentMwCm2"),
                in.flag("unconfirmed"),
                Objects.toString(in.values().get("table"), ""));
    }

    private static Exemption exemption(StoredObject in) {
        return new Exemption(
                in.text("route"),
                in.text("table"),
                in.text("compared"),
                in.number("comparedMw"),
                in.number("thresholdMw"),
                in.number("frequencyMHz"),
                in.flag("exempt"),
                in.flag("summable"),
                in.text("note"),
                Objects.requireNonNullElse(in.numberOrNull("sumFactor"), 1.0),
                testValue(in));
    }

    private static Exemption.@Nullable TestValue testValue(StoredObject in) {
        if (in.values().containsKey("testValue")) {
            StoredObject test = in.object("testValue");
            return new Exemption.TestValue(test.number("rounded"), test.number("most"));
        }
        Matcher note = TEST_VALUE.matcher(in.text("note"));
        return note.find()
                ? new Exemption.TestValue(Double.parseDouble(note.group(1)), Double.parseDouble(note.group(2)))
                : null;
    }

    static Headroom headroom(StoredObject in) {
        return new Headroom(
                in.number("marginDb"), in.number("maxPowerDbm"), in.numberOrNull("maxGainDbi"), in.flag("anyGain"));
    }

    private static AntennaOption option(StoredObject in) {
        return new AntennaOption(
                in.text("antenna"),
                in.number("gainDbi"),
                in.number("eirpDbm"),
                in.number("powerDensityMwCm2"),
                in.numberOrNull("ratio"),
                in.numberOrNull("minDistanceCm"),
                Verdict.valueOf(in.text("verdict")),
                in.flag("governs"));
    }

    private static AllowedGain allowedGain(StoredObject in) {
        return new AllowedGain(
                in.number("exposureDbi"), in.numberOrNull("togetherDbi"), in.numberOrNull("capDbi"), in.text("cap"));
    }

    private static Stimulation stimulation(StoredObject in) {
        return new Stimulation(
                in.numberOrNull("eRatio"),
                in.numberOrNull("hRatio"),
                in.numberOrNull("limitVm"),
                in.numberOrNull("limitAm"),
                in.objects("outsideResults", ResultReader::outsideResult));
    }

    static OutsideResult outsideResult(StoredObject in) {
        return DeviceTree.readOutsideResult(in.values());
    }
}
