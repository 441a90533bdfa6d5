const OFFSET = /GMT(?:([+-])(\d\d):(\d\d)(?::(\d\d))?)?$/;

/** Excel's dates have no zone. This shifts an instant so that its UTC fields read as a clock in the zone did. */
export function wallClock(timeZone: string): (instant: Date) => Date {
  const format = new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
  return (instant) => {
    const match = OFFSET.exec(format.format(instant));
    if (!match) throw new Error(`No offset is known for ${timeZone} at ${instant.toISOString()}.`);
    const [, sign, hours = 0, minutes = 0, seconds = 0] = match;
    const offsetMs = (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds)) * 1000;
    return new Date(instant.getTime() + (sign === '-' ? -offsetMs : offsetMs));
  };
}
