#include "sim/hart_sensor.h"

#include "sim/memory.h"

#include <cmath>

namespace etalon::sim {

HartSensor HartSensor::ofPressure()
{
    HartSensor sensor;
    sensor.ownUnit = 12;
    sensor.classification = 65;
    // Code 240 stands for a unit of the maker's own, which no table knows.
    sensor.units = {{1, {0.248642}}, {4, {0.00978907}}, {5, {0.133322}}, {6, {6.894757}}, {7, {100}},
                    {8, {0.1}},      {10, {98.0665}},   {11, {0.001}},   {12, {1}},       {171, {9.80638}},
                    {174, {0.1}},    {237, {1000}},     {240, {2}}};
    sensor.lowerLimit = -250;
    sensor.upperLimit = 250;
    sensor.leastSpan = 2.5;
    sensor.trimWindows = {Window{-250, 125}, Window{10, 250}};
    sensor.leastTrimDistance = 10;
    return sensor;
}

HartSensor HartSensor::ofTemperature()
{
    HartSensor sensor;
    sensor.ownUnit = 32;
    sensor.classification = 64;
    sensor.units = {{32, {1}}, {33, {5.0 / 9, -160.0 / 9}}, {35, {1, -273.15}}};
    sensor.lowerLimit = -200;
    sensor.upperLimit = 850;
    sensor.leastSpan = 10;
    sensor.trimWindows = {Window{-200, 400}, Window{0, 850}};
    sensor.leastTrimDistance = 25;
    return sensor;
}

double HartSensor::toUnit(double value, int unit) const
{
    return (value - units.value(unit).offset) / units.value(unit).factor;
}

double HartSensor::fromUnit(double value, int unit) const
{
    return value * units.value(unit).factor + units.value(unit).offset;
}

int HartSensor::trim(End end, double raw, double applied)
{
    enum { Done = 0, TooLarge = 3, TooSmall = 4, ExcessCorrection = 11, NotComputed = 13 };
    // A limit that has been through a 32-bit number and another unit may come back a hair beyond itself.
    const double slack = 1e-5 * (upperLimit - lowerLimit);
    if (applied > trimWindows.at(end).greatest + slack)
        return TooLarge;
    if (applied < trimWindows.at(end).least - slack)
        return TooSmall;
    if (std::abs(applied - corrected(raw)) > (upperLimit - lowerLimit) / 50)
        return ExcessCorrection;

    if (end == Upper) {
        const double pivot = trimPoints_[Lower].value_or(0);
        const double rawAtPivot = (pivot - offset_) / gain_;
        if (applied - pivot < leastTrimDistance - slack || raw <= rawAtPivot)
            return NotComputed;
        gain_ = (applied - pivot) / (raw - rawAtPivot);
    }
    offset_ = applied - raw * gain_;
    trimPoints_.at(end) = applied;
    return Done;
}

void HartSensor::recallFactoryTrim()
{
    gain_ = 1;
    offset_ = 0;
    trimPoints_ = {};
}

void HartSensor::keepIn(Memory& memory)
{
    memory.keep("sensor.gain", gain_);
    memory.keep("sensor.offset", offset_);
    memory.keep("sensor.trim_points", trimPoints_);
}

} // namespace etalon::sim
