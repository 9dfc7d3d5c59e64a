// A failed start. `kind` becomes <html data-boot-error>, which selects the page's explanation.
export class Failure extends Error {
  constructor(kind, message) {
    super(message);
    this.kind = kind;
  }
}
