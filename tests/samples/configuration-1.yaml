# A configuration in format 1. Every later Etalon must read it as it is.
format: 1
device: npt-cm
time: 2026-12-21T09:49:30Z
tag: "Котёл \"А\""
serial: "0042"
simulated: yes

settings:
  tiP: 2                       # Input type: RTD
  SEnS: 3
  rt0: 50.5
  FiLt: 10

line:
  bAud: 4
  Adr: 17
