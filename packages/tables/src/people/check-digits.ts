export const digitsOf = (text: string): string => text.replace(/\D/g, '');

/** The text with the last digit that Luhn's rule asks for. */
export function withLuhnDigit(text: string): string {
  const total = [...digitsOf(text).slice(0, -1)].reverse().reduce((sum, digit, place) => {
    const value = Number(digit) * (place % 2 === 0 ? 2 : 1);
    return sum + (value > 9 ? value - 9 : value);
  }, 0);
  return text.replace(/\d(?=\D*$)/, String((10 - (total % 10)) % 10));
}

/** The IBAN with the two digits after its country that ISO 7064 asks for. */
export function withIbanDigits(text: string): string {
  const moved = `${text.slice(4)}${text.slice(0, 2)}00`.replace(/[^\dA-Z]/gi, '');
  const rest = [...moved].reduce((sum, sign) => Number(`${sum}${Number.parseInt(sign, 36)}`) % 97, 0);
  return `${text.slice(0, 2)}${String(98 - rest).padStart(2, '0')}${text.slice(4)}`;
}
