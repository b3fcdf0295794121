#pragma once

#include <QString>

#include <limits>
#include <span>
#include <vector>

namespace etalon {

[[nodiscard]] double meanOf(std::span<const double> readings);
/// The standard deviation of the mean of two or more readings.
[[nodiscard]] double deviationOfMean(std::span<const double> readings);

/// An uncertainty budget after the GUM, for inputs that are not correlated.
class Budget {
public:
    enum class Distribution { Normal, Rectangular, Triangular };

    struct Term {
        QString name;
        Distribution distribution = Distribution::Normal;
        double contribution = 0; ///< The input's standard uncertainty times its sensitivity.
        double freedom = std::numeric_limits<double>::infinity();
    };

    void addNormal(const QString& name, double expanded, double k, double sensitivity = 1);
    void addRectangular(const QString& name, double halfWidth, double sensitivity = 1);
    void addTriangular(const QString& name, double halfWidth, double sensitivity = 1);
    /// A type A term: the deviation of the mean of `count` readings.
    void addRepeated(const QString& name, double deviation, std::size_t count, double sensitivity = 1);

    [[nodiscard]] const std::vector<Term>& terms() const { return terms_; }
    [[nodiscard]] double combined() const;
    /// For about 95 %: 1.65 where one rectangular term dominates, else Student's for the effective degrees of
    /// freedom, which is 2 when they are many.
    [[nodiscard]] double coverageFactor() const;
    [[nodiscard]] double expanded() const { return coverageFactor() * combined(); }

private:
    std::vector<Term> terms_;
};

} // namespace etalon
