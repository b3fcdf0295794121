#include "plugin/expression.h"

#include "base/numbers.h"
#include "base/tr.h"
#include "metrology/ph_buffers.h"
#include "protocol/hart/hart_units.h"

#include <QRegularExpression>

#include <muParser.h>

#include <cmath>
#include <mutex>

namespace etalon {
namespace {

double bit(double number, double index)
{
    return std::fmod(std::floor(number / std::exp2(index)), 2) != 0 ? 1 : 0;
}

/// muparser reads only decimal numbers.
QString withoutHexadecimal(QString text)
{
    static const QRegularExpression hexadecimal(R"(\b0[xX][0-9a-fA-F]{1,8}\b)");
    for (auto match = hexadecimal.match(text); match.hasMatch(); match = hexadecimal.match(text))
        text.replace(match.capturedStart(), match.capturedLength(),
                     QString::number(match.captured().toUInt(nullptr, 16)));
    return text;
}

QStringList namesAskedAbout(const QString& text)
{
    static const QRegularExpression question(R"(\bhas\(\s*([A-Za-z][A-Za-z0-9_.]*)\s*\))");
    QStringList names;
    for (const QRegularExpressionMatch& match : question.globalMatch(text))
        names << match.captured(1);
    names.removeDuplicates();
    return names;
}

double convertHartUnit(double value, double from, double to)
{
    const auto isCode = [](double code) { return code >= 0 && code <= 255; };
    if (!isCode(from) || !isCode(to))
        return NAN;
    return hart::convert(value, static_cast<int>(from), static_cast<int>(to)).value_or(NAN);
}

/// The value of a formula with no letter in it, such as the `16 + 2 * 3` that a repeat makes of an address.
/// They all share one parser, because making a parser costs more than the arithmetic.
std::optional<double> valueOfArithmetic(const QString& text)
{
    if (std::ranges::any_of(text, [](QChar character) { return character.isLetter() || character == ','; }))
        return std::nullopt;
    static std::mutex mutex;
    static mu::Parser calculator;
    const std::scoped_lock lock(mutex);
    try {
        calculator.SetExpr(text.toStdString());
        const double value = calculator.Eval();
        return std::isfinite(value) ? std::optional(value) : std::nullopt;
    } catch (const mu::ParserError&) {
        return std::nullopt;
    }
}

/// The names in a formula of nothing but names, numbers, operators, brackets, `abs` and `bit`, sorted as
/// muparser sorts them; empty for any other text. Such a formula cannot be wrong, so compiling it can wait
/// until it is used. A plugin has hundreds, and a command uses a few.
QStringList namesInPlainFormula(const QString& text)
{
    static constexpr qsizetype longest = 500;
    static const QRegularExpression plain(
        R"(^(?&formula)\z
           (?(DEFINE)
             (?<formula> (?&chain) (?: \? (?&formula) : (?&formula) )?+ )
             (?<chain> (?&operand) (?: (?: && | \|\| | [=!<>]= | [-+*/^<>] ) (?&operand) )*+ )
             (?<operand> [ ]* -? (?: (?&number) | (?&call) | (?&name) | \( (?&formula) \) ) [ ]* )
             (?<number> \d{1,9} (?: \.\d{1,9} )? )
             (?<call> abs\( (?&chain) \) | bit\( (?&chain) , (?&chain) \) )
             (?<name> [A-Za-z] [A-Za-z0-9_.]{0,60}+ )))",
        QRegularExpression::ExtendedPatternSyntaxOption);
    static const QRegularExpression name(R"([A-Za-z][A-Za-z0-9_.]*+(?!\())");
    QStringList names;
    if (text.size() > longest || !plain.match(text).hasMatch())
        return names;
    for (const auto& match : name.globalMatch(text))
        names << match.captured();
    names.sort();
    names.removeDuplicates();
    return names;
}

} // namespace

struct Expression::Formula {
    std::mutex mutex;
    QString text;
    std::unique_ptr<mu::Parser> parser; ///< Of a plain formula, null until it is first evaluated.
    QStringList names;
    QStringList optionalNames;     ///< While unknown, each stands as NaN.
    std::vector<double> variables; ///< The parser holds their addresses.

    mu::Parser& makeParser()
    {
        parser = std::make_unique<mu::Parser>();
        parser->DefineNameChars("0123456789_.abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ");
        parser->DefineFun("bit", bit);
        parser->DefineFun("mod", +[](double number, double divisor) { return std::fmod(number, divisor); });
        parser->DefineFun(
            "buffer",
            +[](double nominal, double celsius) { return bufferPh(nominal, celsius).value_or(NAN); });
        parser->DefineFun("has", +[](double number) { return std::isnan(number) ? 0.0 : 1.0; });
        parser->DefineFun("hart_convert", convertHartUnit);
        parser->SetExpr(text.toStdString());
        return *parser;
    }

    void bindVariables()
    {
        variables.resize(names.size());
        for (qsizetype i = 0; i < names.size(); ++i)
            parser->DefineVar(names[i].toStdString(), &variables[i]);
    }
};

Result<Expression> Expression::parse(const QString& text)
{
    if (const auto number = parseNumber(text))
        return Expression(*number);

    const auto refuse = [&](const QString& cause) {
        return badInput(Tr::tr("The formula \"%1\" is wrong: %2").arg(text, cause));
    };
    static const QRegularExpression assignment("(?<![=!<>])=(?!=)");
    if (text.contains(assignment))
        return refuse(Tr::tr("write == to compare."));

    const QString inDecimals = withoutHexadecimal(text);
    if (const auto value = valueOfArithmetic(inDecimals))
        return Expression(*value);

    Expression expression;
    expression.formula_ = std::make_shared<Formula>();
    Formula& formula = *expression.formula_;
    formula.text = inDecimals;
    formula.names = namesInPlainFormula(formula.text);
    if (!formula.names.isEmpty())
        return expression;

    formula.optionalNames = namesAskedAbout(text);
    try {
        mu::Parser& parser = formula.makeParser();
        for (const auto& used : parser.GetUsedVar())
            formula.names << QString::fromStdString(used.first);
        formula.bindVariables();
        const double result = parser.Eval();
        if (parser.GetNumResults() != 1)
            return refuse(Tr::tr("use a point as the decimal mark."));
        if (formula.names.isEmpty() && std::isfinite(result))
            return Expression(result);
    } catch (const mu::ParserError& error) {
        return refuse(QString::fromStdString(error.GetMsg()));
    }
    return expression;
}

QStringList Expression::names() const
{
    return formula_ ? formula_->names : QStringList();
}

QStringList Expression::optionalNames() const
{
    return formula_ ? formula_->optionalNames : QStringList();
}

std::optional<double> Expression::evaluate(const Values& values) const
{
    if (!formula_)
        return constant_;
    const std::scoped_lock lock(formula_->mutex);
    if (!formula_->parser) {
        formula_->makeParser();
        formula_->bindVariables();
    }
    for (qsizetype i = 0; i < formula_->names.size(); ++i) {
        const auto found = values.constFind(formula_->names.at(i));
        const auto number = found == values.cend() ? std::nullopt : numberIn(*found);
        if (!number && !formula_->optionalNames.contains(formula_->names.at(i)))
            return std::nullopt;
        formula_->variables[i] = number.value_or(NAN);
    }
    const double result = formula_->parser->Eval();
    if (!std::isfinite(result))
        return std::nullopt;
    return result == std::floor(result) ? result : withoutNoise(result);
}

} // namespace etalon
