/** Listed on the server, since it is the server's zones that count and a browser may know others. */
export const timeZones = () => ['UTC', ...Intl.supportedValuesOf('timeZone').filter((zone) => zone !== 'UTC')];
