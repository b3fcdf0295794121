#pragma once

#include "procedure/record.h"

/// This folder holds a laboratory's rules: its standards, inventory, methods and staff, and the one judge of
/// whether a record may be issued.
///
/// lib/laboratory holds the rules by which a laboratory works: which standards may serve, how a run is
/// planned, and what may be issued. It neither stores nor prints.
///
/// This is the one judge of validity. A record's verdict is only its figures against their limits; whether
/// anything may be concluded from them is decided here, for the window and the command line alike.
namespace etalon {

/// Gives the record its objections, and its deviations if it is a calibration and someone has accepted them.
/// The project does this to each record that it stores, and a document to one that has not been judged.
void judge(Record& record);

/// For a record that was planned from a copy of the register: puts in what the register itself says of its
/// standards. One that has been removed no longer counts as registered. One that has since been given a new
/// certificate stays as it was, because the work was done under the old one.
void reviseStandards(Record& record, const std::vector<Standard>& registered);

/// What will stand against the record however the points turn out, less what has been accepted.
[[nodiscard]] std::vector<Objection> objectionsBeforeMeasuring(Record record);

/// Whether a calibration certificate can go out over this objection, once a named person accepts it. It
/// cannot where the unit, the verifier, the readings or their uncertainty would be unknown.
[[nodiscard]] bool canBeAccepted(const Objection& objection);

/// Their sentences, in the language of the interface.
[[nodiscard]] QStringList textsOf(const std::vector<Objection>& objections);

} // namespace etalon
