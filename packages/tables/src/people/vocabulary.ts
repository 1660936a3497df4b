// Words that say how a name or an address is built, and not whose it is. They are the only ones that a form keeps.

export const TITLE = /^(mr|mrs|ms|miss|mx|master|dr|prof|rev|sir|herr|frau|mme|jr|sr|ii|iii|md|phd)$/i;
export const PARTICLE = /^(van|von|der|den|de|del|della|di|da|dos|du|la|le|bin|al|el|y)$/i;

/** These follow a street's name, lead it, and are joined to its end. */
export const STREET_AFTER =
  'street|st|avenue|ave|av|road|rd|lane|ln|drive|dr|boulevard|blvd|way|court|ct|place|pl|terrace|ter|close|crescent|' +
  'square|sq|circle|cir|parkway|pkwy|highway|hwy|trail|gardens|grove|row|mews|alley|plaza|loop|walk|broadway';
export const STREET_BEFORE =
  'rue|avenue|boulevard|chemin|allée|calle|avenida|paseo|via|viale|piazza|corso|rua|ulica|ul';
export const STREET_ENDING = 'straße|strasse|str|weg|platz|allee|gasse|straat|laan|gracht|gatan|vägen|vej|veien';
export const DWELLING = 'apt|apartment|suite|ste|unit|flat|floor|po|box';
