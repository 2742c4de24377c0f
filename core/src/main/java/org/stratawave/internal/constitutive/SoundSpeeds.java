package org.stratawave.internal.constitutive;

import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.stratawave.Medium;
import org.stratawave.Profile;
import org.stratawave.internal.description.Description;
import org.stratawave.internal.ocean.Sea;
import org.stratawave.internal.run.Require;

/** The ways in which the speeds of an {@link AcousticModel} may be given. */
sealed interface SoundSpeeds {
    Medium at(DispersionRelation relation);

    /** The same, going on linearly beyond its ends. */
    default SoundSpeeds linearBeyond() {
        return this;
    }

    /** The same between two heights, and perhaps simpler beyond them. */
    default SoundSpeeds within(double bottom, double top) {
        return this;
    }

    record UniformSpeed(double speed) implements SoundSpeeds {
        @Override
        public Medium at(DispersionRelation relation) {
            return relation.isLossless()
                    ? relation.linear(0, speed, 1, speed)
                    : Medium.of(relation.squaredWavenumber(speed), 0);
        }

        Description describe() {
            return Description.of("UniformSpeed").with("speed", speed);
        }
    }

    /** 1/c² is linear at all heights. */
    record TwoSpeeds(double firstHeight, double firstSpeed, double secondHeight, double secondSpeed)
            implements SoundSpeeds {
        @Override
        public Medium at(DispersionRelation relation) {
            if (relation.isLossless()) {
                return relation.linear(firstHeight, firstSpeed, secondHeight, secondSpeed);
            }
            return table().linearBeyond().at(relation);
        }

        private SpeedTable table() {
            return new SpeedTable(
                    List.of(firstHeight, secondHeight), List.of(firstSpeed, secondSpeed), List.of(1.0, 1.0));
        }

        @Override
        public SoundSpeeds within(double bottom, double top) {
            return table().covers(bottom, top) ? table() : this;
        }

        Description describe() {
            return Description.of("TwoSpeeds")
                    .with("heights", List.of(firstHeight, secondHeight))
                    .with("speeds", List.of(firstSpeed, secondSpeed));
        }
    }

    /** Speeds between two heights. */
    sealed interface SpeedProfile extends SoundSpeeds {
        Profile profile(DispersionRelation relation);

        boolean covers(double bottom, double top);

        @Override
        default Medium at(DispersionRelation relation) {
            return Medium.of(profile(relation));
        }

        @Override
        default SoundSpeeds linearBeyond() {
            return new ExtrapolatedSpeeds(this);
        }
    }

    record SpeedTable(List<Double> heights, List<Double> speeds, List<Double> densities) implements SpeedProfile {
        @Override
        public boolean covers(double bottom, double top) {
            return Collections.min(heights) <= bottom && Collections.max(heights) >= top;
        }

        @Override
        public Profile profile(DispersionRelation relation) {
            return Profile.table(
                    heights.stream().mapToDouble(Double::doubleValue).toArray(),
                    speeds.stream().map(relation::squaredWavenumber).toList(),
                    densities.stream().mapToDouble(Double::doubleValue).toArray());
        }

        Description describe() {
            return Description.of("SpeedTable")
                    .with("heights", heights)
                    .with("speeds", speeds)
                    .with("densities", densities);
        }
    }

    record SpeedFormula(double from, double to, DoubleUnaryOperator speed) implements SpeedProfile {
        @Override
        public boolean covers(double bottom, double top) {
            return Math.min(from, to) <= bottom && Math.max(from, to) >= top;
        }

        @Override
        public Profile profile(DispersionRelation relation) {
            return Profile.formula(from, to, y -> relation.squaredWavenumber(speed.applyAsDouble(y)));
        }

        Description describe() {
            return Description.of("SpeedFormula")
                    .with("from", from)
                    .with("to", to)
                    .with("speed", speed);
        }
    }

    record ExtrapolatedSpeeds(SpeedProfile within) implements SoundSpeeds {
        @Override
        public SoundSpeeds within(double bottom, double top) {
            return within.covers(bottom, top) ? within : this;
        }

        @Override
        public Medium at(DispersionRelation relation) {
            Profile profile = within.profile(relation);
            Medium medium = Medium.of(profile.linearBeyond());
            // The gradient would be complex, so far enough out on one side Im k² would be negative.
            Require.that(
                    relation.frequency().im() == 0 || medium.equals(Medium.of(profile)),
                    "a medium that goes on linearly for ever cannot have a complex frequency:"
                            + " give a profile that is constant beyond its ends");
            return medium;
        }

        Description describe() {
            return Description.of("ExtrapolatedSpeeds").with("within", within);
        }
    }

    /** An environment file's, which has its own attenuations, and is in metres. */
    record FileSpeeds(Sea sea) implements SoundSpeeds {
        @Override
        public Medium at(DispersionRelation relation) {
            return sea.at(relation.frequency(), relation.continuation());
        }

        Description describe() {
            return Description.of("FileSpeeds").with("sea", sea);
        }
    }
}
