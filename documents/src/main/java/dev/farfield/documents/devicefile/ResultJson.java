package dev.farfield.documents.devicefile;

import dev.farfield.core.evaluation.AllowedGain;
import dev.farfield.core.evaluation.AntennaOption;
import dev.farfield.core.evaluation.Assessment;
import dev.farfield.core.evaluation.Exemption;
import dev.farfield.core.evaluation.Headroom;
import dev.farfield.core.evaluation.ModeResult;
import dev.farfield.core.evaluation.Result;
import dev.farfield.core.evaluation.Share;
import dev.farfield.core.evaluation.Step;
import dev.farfield.core.file.DeviceTree;
import dev.farfield.core.rules.Limit;
import java.util.List;

/** Writes a result as JSON, unrounded. A value that does not apply is left out, never written as zero. */
public final class ResultJson {
    private ResultJson() {}

    /** The result as one line. */
    public static String write(Result result) {
        return JsonOut.line(out -> fields(out, result));
    }

    /** The result's fields, for an object that has more. */
    public static void fields(JsonOut out, Result result) {
        out.put("model", result.model());
        out.put("revision", result.revision());
        out.put("verdict", result.verdict().id());
        out.objects("assessments", result.assessments(), ResultJson::assessment);
    }

    private static void assessment(JsonOut out, Assessment assessment) {
        out.put("ruleSet", assessment.ruleSet());
        out.put("edition", assessment.edition().edition());
        out.put("verdict", assessment.verdict().id());
        out.put("basis", assessment.basis().id());
        out.put("totalRatio", assessment.totalRatio());
        out.put("stimulationRatio", assessment.stimulationRatio());
        out.put("minDistanceCm", assessment.minDistanceCm());
        out.put("generalMinDistanceCm", assessment.generalMinDistanceCm());
        out.put("occupationalMinDistanceCm", assessment.occupationalMinDistanceCm());
        out.objects("worstCase", assessment.worstCase(), ResultJson::member);
        out.objects("combinations", assessment.combinations(), (fields, combination) -> {
            fields.put("totalRatio", combination.total());
            fields.objects("shares", combination.shares(), ResultJson::share);
        });
        out.put("reasons", assessment.reasons());
        out.objects("cautions", assessment.cautions(), (fields, caution) -> {
            fields.put("code", caution.code());
            fields.put("message", caution.message());
        });
        out.objects("modes", assessment.modes(), ResultJson::mode);
        if (!assessment.leftOut().isEmpty()) {
            out.objects("leftOut", assessment.leftOut(), ResultJson::member);
        }
        steps(out, assessment.steps());
    }

    private static void member(JsonOut out, Share share) {
        out.put("radio", share.radio());
        out.put("mode", share.mode());
    }

    private static void share(JsonOut out, Share share) {
        member(out, share);
        out.put("ratio", share.ratio());
    }

    private static void mode(JsonOut out, ModeResult mode) {
        out.put("radio", mode.radio());
        out.put("mode", mode.mode());
        out.put("verdict", mode.verdict().id());
        out.put("reason", mode.reason());
        out.put("basis", mode.basis().id());
        out.put("distanceCm", mode.distanceCm());
        out.put("antennas", mode.antennas().isEmpty() ? null : mode.antennas());
        out.put("frequencyMHz", mode.frequencyMHz());
        out.put("conductedDbm", mode.conducted() ? Double.valueOf(mode.conductedDbm()) : null);
        out.put("gainDbi", mode.gainDbi());
        out.put("eirpDbm", mode.eirpDbm());
        out.put("powerDensityMwCm2", mode.powerDensityMwCm2());
        out.put("eFieldVm", mode.eFieldVm());
        out.put("hFieldAm", mode.hFieldAm());
        Limit limit = mode.limit();
        if (limit != null) {
            out.put("limitMwCm2", limit.densityMwCm2());
            out.put("limitVm", limit.eFieldVm());
            out.put("limitAm", limit.hFieldAm());
            out.put("governing", limit.governing().id());
        }
        out.put("ratio", mode.ratio());
        out.put("stimulationRatio", mode.stimulationRatio());
        out.put("farFieldRatio", mode.farFieldRatio());
        out.put("minDistanceCm", mode.minDistanceCm());
        out.put("maxGainDbi", mode.maxGainDbi());
        AllowedGain allowed = mode.allowedGain();
        if (allowed != null && Double.isFinite(allowed.dBi())) {
            out.put("allowedGainDbi", allowed.dBi());
            out.put("gainLimitedBy", allowed.limitedBy());
        }
        if (!mode.options().isEmpty()) {
            out.objects("antennaOptions", mode.options(), ResultJson::option);
        }
        out.object("exemption", mode.exemption(), ResultJson::exemption);
        out.object(
                "evaluation",
                mode.outsideResult(),
                (fields, result) -> DeviceTree.write(result).forEach(fields::put));
        out.object("headroomAlone", mode.alone(), ResultJson::headroom);
        out.object("headroomTogether", mode.together(), ResultJson::headroom);
        steps(out, mode.steps());
    }

    private static void option(JsonOut out, AntennaOption option) {
        out.put("antenna", option.antenna());
        out.put("gainDbi", option.gainDbi());
        out.put("eirpDbm", option.eirpDbm());
        out.put("ratio", option.ratio());
        out.put("minDistanceCm", option.minDistanceCm());
        out.put("verdict", option.verdict().id());
        out.put("governs", option.governs());
    }

    private static void exemption(JsonOut out, Exemption exemption) {
        out.put("route", exemption.route());
        out.put("compared", exemption.compared());
        out.put("comparedMw", exemption.comparedMw());
        out.put("thresholdMw", exemption.thresholdMw());
        out.put("frequencyMHz", exemption.frequencyMHz());
        out.put("exempt", exemption.exempt());
        out.put("note", exemption.note());
    }

    private static void headroom(JsonOut out, Headroom headroom) {
        out.put("marginDb", headroom.marginDb());
        out.put("maxPowerDbm", headroom.maxPowerDbm());
        out.put("maxGainDbi", headroom.maxGainDbi());
        out.put("anyGain", headroom.anyGain() ? Boolean.TRUE : null);
    }

    private static void steps(JsonOut out, List<Step> steps) {
        if (!steps.isEmpty()) {
            out.objects("steps", steps, (fields, step) -> {
                fields.put("title", step.title());
                fields.put("formula", step.formula());
                fields.put("substituted", step.substituted());
                fields.put("result", step.result());
                fields.put("clause", step.clause());
            });
        }
    }
}
