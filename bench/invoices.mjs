// The invoices of the services' benchmark. Each has a context of its own, and one in fifty is not of Physics.
export const PAGE = 100;

export const INVOICES = Array.from({ length: 10 * PAGE }, (_, at) => ({
  id: String(at),
  supplier: `Supplier ${at}`,
  amount: 100 + at * 7,
  year: 2023 + (at % 4),
  unit: { code: at % 50 === 49 ? 'CHEM' : ['PHYS', 'OPTICS', 'ASTRO'][at % 3] },
}));

export const pageFrom = (offset) => INVOICES.slice(offset, offset + PAGE);
