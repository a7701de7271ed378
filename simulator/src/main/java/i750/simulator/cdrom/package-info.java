/**
 * The CD-ROM drive, a stand-in on the VSCGA's SCSI bus, and a host's driver for it.
 *
 * <p>Modelled: selection; the command, data in, status and both message phases; TEST UNIT READY, REQUEST SENSE, INQUIRY,
 * READ CAPACITY, READ(6), READ(10), SEEK(6) and SEEK(10); and the rate at which sectors come off the disc.
 *
 * <p>Not modelled: seek and handshake times, disconnection, unit attention, audio tracks, and any command with data out.
 */
@NullMarked
package i750.simulator.cdrom;

import org.jspecify.annotations.NullMarked;
