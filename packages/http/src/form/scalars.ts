/** The text does not say one value for sure. The message is for the person who typed it. */
export class Unclear {
  constructor(readonly message: string) {}
}

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const SEPARATED = /^[+-]?\d[\d.,'’\s]*$/;
const DATE = /^(\d{4}-\d\d)(?:(-\d\d)(?:[T ](\d\d:\d\d)(:\d\d(?:\.\d+)?)?(Z|[+-]\d\d:\d\d)?)?)?$/;
const WEEK = /^(\d{4})-W(\d\d)$/;
const TIME = /^\d\d:\d\d(?::\d\d(?:\.\d+)?)?$/;
const DAY = 86_400_000;
/** No number, date or word for yes is longer. */
const LONGEST = 2000;
const TICKED = ['on', 'true', 'yes', '1'];
const UNTICKED = ['off', 'false', 'no', '0'];

export const NOT_A_DATE = new Unclear('Write the date as year-month-day, such as 2030-12-31');

export const READERS = { number: readNumber, bigint: readBigInt, date: readDate, boolean: readBoolean };

/** Undoes what keyboards and word processors do to digits and signs. NFKC would also turn 10² into 102. */
export function plain(text: string): string {
  const trimmed = text.trim();
  if (trimmed.length > LONGEST) return trimmed;
  return trimmed.replace(/[\uff0b-\uff19]/g, (wide) => wide.normalize('NFKC')).replace('\u2212', '-');
}

function readNumber(text: string): number | Unclear {
  const match = DECIMAL.exec(text);
  if (!match) {
    return new Unclear(
      SEPARATED.test(text)
        ? 'Write the number without commas or spaces, and with a point for decimals: 1500 or 1.5'
        : 'Enter a number, such as 1500 or 1.5',
    );
  }
  const number = Number(text);
  const largest = match[1] ? Number.MAX_VALUE : Number.MAX_SAFE_INTEGER;
  if (Math.abs(number) > largest) return new Unclear('This number is too large');
  return number === 0 ? 0 : number;
}

function readBigInt(text: string): bigint | Unclear {
  // The time to convert grows faster than the length.
  if (text.length > 1000) return new Unclear('This number is too large');
  return /^[+-]?\d+$/.test(text) ? BigInt(text) : new Unclear('Enter a whole number in digits only, such as 1500');
}

/** Reads what `date`, `month`, `week` and `datetime-local` inputs send. The server's time zone never counts. */
function readDate(text: string): Date | Unclear {
  const week = WEEK.exec(text);
  if (week) return mondayOf(week[1]!, Number(week[2]));
  // Date and time inputs send these two, and whoever fills one in has no say in how it is written.
  if (TIME.test(text)) return new Unclear('This field needs a date, but got only a time of day');
  if (/^\d{5,6}-[\dW]\d/.test(text)) return new Unclear('The year must have four digits');
  const match = DATE.exec(text);
  if (!match) return NOT_A_DATE;
  const [, month, day = '-01', time = '00:00', seconds = ':00', zone = 'Z'] = match;
  const date = new Date(`${month}${day}T${time}${seconds}${zone}`);
  // `Date` takes 30 February for a day in March.
  const exists = !Number.isNaN(date.getTime()) && new Date(`${month}${day}`).getUTCDate() === Number(day.slice(1));
  return exists ? date : new Unclear('There is no such date');
}

/** Week 1 holds 4 January, and a week belongs to the year of its Thursday. */
function mondayOf(year: string, week: number): Date | Unclear {
  const fourth = new Date(`${year}-01-04`);
  const monday = fourth.getTime() + ((week - 1) * 7 - ((fourth.getUTCDay() + 6) % 7)) * DAY;
  const exists = new Date(monday + 3 * DAY).getUTCFullYear() === Number(year);
  return exists ? new Date(monday) : new Unclear('There is no such week');
}

function readBoolean(text: string): boolean | Unclear {
  const word = text.toLowerCase();
  if (TICKED.includes(word)) return true;
  return UNTICKED.includes(word) ? false : new Unclear('Choose yes or no');
}
