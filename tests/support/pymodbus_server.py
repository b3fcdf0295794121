"""Serves Modbus ASCII on the given port, at address 1, with 7.63 in registers 0xB0 and 0xB1."""

import asyncio
import sys

from pymodbus.datastore import ModbusSequentialDataBlock, ModbusServerContext, ModbusSlaveContext
from pymodbus.server.async_io import ModbusSerialServer
from pymodbus.transaction import ModbusAsciiFramer


async def serve(port: str) -> None:
    registers = [0] * 256
    registers[0x06] = 7
    registers[0x84] = 2
    registers[0x7A] = 0x42C8
    registers[0xB0:0xB2] = [0x40F4, 0x28F6]
    unit = ModbusSlaveContext(hr=ModbusSequentialDataBlock(0, registers), zero_mode=True)
    server = ModbusSerialServer(ModbusServerContext({1: unit}, single=False), ModbusAsciiFramer, port=port)
    await server.start()
    await asyncio.sleep(0)
    print("ready", flush=True)
    await asyncio.Event().wait()


asyncio.run(serve(sys.argv[1]))
