package sixty.os.tape;

import sixty.os.control.ControlPoint;
import sixty.os.peripheral.Peripherals;

/** All that it takes to mount a reel: the job, its drives, and where reels come from. */
record TapeRoom(ControlPoint job, Peripherals peripherals, TapeLibrary library) {}
