#pragma once

/// For headers that only point at a workspace and its parts.
namespace etalon {

class LiveInstrument;
class LiveLine;
class ServiceClient;
class SharedBook;
class Store;
class Workspace;

} // namespace etalon
