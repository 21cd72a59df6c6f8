package chip8.rom;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Choices, with the reason for each. */
public record ReasonedChoices(Choices choices, Map<GameSetting, String> reasons) {
    public static final ReasonedChoices NONE = new ReasonedChoices(Choices.NONE, Map.of());

    /** Choices that all have one reason. */
    public static ReasonedChoices of(Choices choices, String reason) {
        Map<GameSetting, String> reasons = new HashMap<>();
        choices.settings().forEach(setting -> reasons.put(setting, reason));
        return new ReasonedChoices(choices, reasons);
    }

    /** A part of these choices, with its reasons. */
    public ReasonedChoices only(Choices part) {
        return NONE.overKeepingQuirks(new ReasonedChoices(part, reasons));
    }

    /** These choices, less the machine's settings that the others decide. */
    public ReasonedChoices without(Choices others) {
        return only(choices.without(others));
    }

    /** This where it decides, and the weaker one elsewhere. Quirks that were meant for another platform are dropped. */
    public ReasonedChoices over(ReasonedChoices weaker) {
        Choices below = weaker.choices;
        boolean otherPlatform =
                choices.platform() != null && below.platform() != null && choices.platform() != below.platform();
        return overKeepingQuirks(
                otherPlatform ? new ReasonedChoices(below.withQuirks(List.of()), weaker.reasons) : weaker);
    }

    /** As {@link #over}, but the weaker quirks are kept whatever their platform. */
    public ReasonedChoices overKeepingQuirks(ReasonedChoices weaker) {
        Map<GameSetting, String> all = new HashMap<>(weaker.reasons);
        all.keySet().retainAll(weaker.choices.settings());
        all.putAll(reasons);
        return new ReasonedChoices(choices.over(weaker.choices), all);
    }
}
