package dev.farfield.persistence.frozen;

import dev.farfield.core.evaluation.AllowedGain;
import dev.farfield.core.evaluation.AntennaOption;
import dev.farfield.core.evaluation.Assessment;
import dev.farfield.core.evaluation.Caution;
import dev.farfield.core.evaluation.Combination;
import dev.farfield.core.evaluation.Exemption;
import dev.farfield.core.evaluation.Headroom;
import dev.farfield.core.evaluation.ModeResult;
import dev.farfield.core.evaluation.Result;
import dev.farfield.core.evaluation.Share;
import dev.farfield.core.evaluation.Step;
import dev.farfield.core.evaluation.Stimulation;
import dev.farfield.core.file.DeviceTree;
import dev.farfield.core.rules.Edition;
import dev.farfield.core.rules.Limit;
import dev.farfield.core.rules.RuleTable;
import dev.farfield.core.rules.TableCheck;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes a result for freezing, field by field. A field that is added here needs a new format, and {@link ResultReader}. */
final class ResultWriter {
    private ResultWriter() {}

    static Object result(Result result) {
        return new Out()
                .put("model", result.model())
                .put("revision", result.revision())
                .put("verdict", result.verdict())
                .list("assessments", result.assessments(), ResultWriter::assessment)
                .fields;
    }

    private static Object assessment(Assessment assessment) {
        return new Out()
                .put("ruleSet", assessment.ruleSet())
                .put("edition", assessment.edition(), ResultWriter::edition)
                .put("verdict", assessment.verdict())
                .put("basis", assessment.basis())
                .put("totalRatio", assessment.totalRatio())
                .put("minDistanceCm", assessment.minDistanceCm())
                .list("worstCase", assessment.worstCase(), ResultWriter::share)
                .list("combinations", assessment.combinations(), ResultWriter::combination)
                .put("reasons", assessment.reasons())
                .list("cautions", assessment.cautions(), ResultWriter::caution)
                .list("modes", assessment.modes(), ResultWriter::mode)
                .list("tables", assessment.tables(), ResultWriter::table)
                .list("steps", assessment.steps(), ResultWriter::step)
                .put("cause", assessment.cause(), ResultWriter::share)
                .put("stimulationRatio", assessment.stimulationRatio())
                .put("generalMinDistanceCm", assessment.generalMinDistanceCm())
                .put("occupationalMinDistanceCm", assessment.occupationalMinDistanceCm())
                .list("leftOut", assessment.leftOut(), ResultWriter::share)
                .fields;
    }

    private static Object mode(ModeResult mode) {
        return new Out()
                .put("radio", mode.radio())
                .put("mode", mode.mode())
                .put("verdict", mode.verdict())
                .put("fromMHz", mode.fromMHz())
                .put("toMHz", mode.toMHz())
                .put("conducted", mode.conducted())
                .put("conductedDbm", mode.conductedDbm())
                .put("gainDbi", mode.gainDbi())
                .put("eirpDbm", mode.eirpDbm())
                .put("powerDensityMwCm2", mode.powerDensityMwCm2())
                .put("eFieldVm", mode.eFieldVm())
                .put("hFieldAm", mode.hFieldAm())
                .put("limit", mode.limit(), ResultWriter::limit)
                .put("farFieldRatio", mode.farFieldRatio())
                .put("ratio", mode.ratio())
                .put("minDistanceCm", mode.minDistanceCm())
                .put("maxGainDbi", mode.maxGainDbi())
                .put("exemption", mode.exemption(), ResultWriter::exemption)
                .list("routes", mode.routes(), ResultWriter::exemption)
                .put("outsideResult", mode.outsideResult(), DeviceTree::write)
                .put("alone", mode.alone(), ResultWriter::headroom)
                .put("together", mode.together(), ResultWriter::headroom)
                .put("reason", mode.reason())
                .list("steps", mode.steps(), ResultWriter::step)
                .put("basis", mode.basis())
                .put("distanceCm", mode.distanceCm())
                .put("bandName", mode.bandName())
                .put("antennas", mode.antennas())
                .list("options", mode.options(), ResultWriter::option)
                .put("allowedGain", mode.allowedGain(), ResultWriter::allowedGain)
                .put("stimulation", mode.stimulation(), ResultWriter::stimulation)
                .fields;
    }

    private static Object edition(Edition edition) {
        return new Out()
                .put("id", edition.id())
                .put("name", edition.name())
                .put("market", edition.market())
                .put("citation", edition.citation())
                .put("edition", edition.edition())
                .put("dates", edition.dates())
                .put("densityUnit", edition.densityUnit())
                .put("fingerprint", edition.fingerprint())
                .fields;
    }

    private static Object table(RuleTable table) {
        return new Out()
                .put("id", table.id())
                .put("title", table.title())
                .put("clause", table.clause())
                .put("confirmation", table.confirmation())
                .put("columns", table.columns())
                .put("rows", table.rows())
                .put("note", table.note())
                .put("fingerprint", table.fingerprint())
                .put("check", table.check(), ResultWriter::check)
                .fields;
    }

    private static Object check(TableCheck check) {
        return new Out().put("checkedBy", check.checkedBy()).put("checkedOn", check.checkedOn()).fields;
    }

    private static Object share(Share share) {
        return new Out().put("radio", share.radio()).put("mode", share.mode()).put("ratio", share.ratio()).fields;
    }

    private static Object combination(Combination combination) {
        return new Out()
                .list("shares", combination.shares(), ResultWriter::share)
                .put("total", combination.total())
                .fields;
    }

    private static Object caution(Caution caution) {
        return new Out().put("code", caution.code()).put("message", caution.message()).fields;
    }

    private static Object step(Step step) {
        return new Out()
                .put("title", step.title())
                .put("formula", step.formula())
                .put("substituted", step.substituted())
                .put("result", step.result())
                .put("clause", step.clause())
                .fields;
    }

    private static Object limit(Limit limit) {
        return new Out()
                .put("frequencyMHz", limit.frequencyMHz())
                .put("row", limit.row())
                .put("densityMwCm2", limit.densityMwCm2())
                .put("eFieldVm", limit.eFieldVm())
                .put("hFieldAm", limit.hFieldAm())
                .put("governing", limit.governing())
                .put("equivalentMwCm2", limit.equivalentMwCm2())
                .put("unconfirmed", limit.unconfirmed())
                .put("table", limit.table())
                .fields;
    }

    private static Object exemption(Exemption exemption) {
        return new Out()
                .put("route", exemption.route())
                .put("table", exemption.table())
                .put("compared", exemption.compared())
                .put("comparedMw", exemption.comparedMw())
                .put("thresholdMw", exemption.thresholdMw())
                .put("frequencyMHz", exemption.frequencyMHz())
                .put("exempt", exemption.exempt())
                .put("summable", exemption.summable())
                .put("note", exemption.note())
                .put("sumFactor", exemption.sumFactor())
                .put(
                        "testValue",
                        exemption.testValue(),
                        test -> new Out().put("rounded", test.rounded()).put("most", test.most()).fields)
                .fields;
    }

    private static Object headroom(Headroom headroom) {
        return new Out()
                .put("marginDb", headroom.marginDb())
                .put("maxPowerDbm", headroom.maxPowerDbm())
                .put("maxGainDbi", headroom.maxGainDbi())
                .put("anyGain", headroom.anyGain())
                .fields;
    }

    private static Object option(AntennaOption option) {
        return new Out()
                .put("antenna", option.antenna())
                .put("gainDbi", option.gainDbi())
                .put("eirpDbm", option.eirpDbm())
                .put("powerDensityMwCm2", option.powerDensityMwCm2())
                .put("ratio", option.ratio())
                .put("minDistanceCm", option.minDistanceCm())
                .put("verdict", option.verdict())
                .put("governs", option.governs())
                .fields;
    }

    static Object allowedGain(AllowedGain allowedGain) {
        return new Out()
                .put("exposureDbi", allowedGain.exposureDbi())
                .put("togetherDbi", allowedGain.togetherDbi())
                .put("capDbi", allowedGain.capDbi())
                .put("cap", allowedGain.cap())
                .fields;
    }

    private static Object stimulation(Stimulation stimulation) {
        return new Out()
                .put("eRatio", stimulation.eRatio())
                .put("hRatio", stimulation.hRatio())
                .put("limitVm", stimulation.limitVm())
                .put("limitAm", stimulation.limitAm())
                .list("outsideResults", stimulation.outsideResults(), DeviceTree::write)
                .fields;
    }

    private static final class Out {
        final Map<String, Object> fields = new LinkedHashMap<>();

        Out put(String name, @Nullable Object value) {
            if (value != null) {
                fields.put(name, value);
            }
            return this;
        }

        <T> Out put(String name, @Nullable T value, Function<T, Object> writer) {
            return put(name, value == null ? null : writer.apply(value));
        }

        <T> Out list(String name, List<T> values, Function<T, Object> writer) {
            return put(name, values.stream().map(writer).toList());
        }
    }
}
