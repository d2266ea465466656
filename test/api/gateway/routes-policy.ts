/** Anna has her unit's invoices of 2026, Bruno those of every unit but one, and Zoë every one. */
export const POLICY = `
dimensions:
  - { key: orgUnit, type: string }
  - { key: fiscalYear, type: number }
  - { key: amount, type: number }
  - { key: urgent, type: boolean }
  - { key: day, type: date }
  - { key: project, type: string, values: [{ key: P1, facts: { orgUnit: PHYS } }] }
  - { key: campus, type: string, values: [north] }
areas:
  - key: accounting
    functions:
      - key: invoices
        dimensions: [orgUnit, fiscalYear, amount, urgent, day]
        roles: [invoice.read, invoice.pay, invoice.approve, ledger.read]
users:
  - login: anna
    rights:
      - { role: invoice.read, rule: 'orgUnit in ["PHYS", "Città alta"] and fiscalYear = 2026' }
      - { role: invoice.pay, rule: 'urgent = true' }
  - { login: bruno, rights: [{ role: invoice.read, rule: 'orgUnit != "PHYS"' }] }
  - { login: zoë, rights: [invoice.read, invoice.pay, invoice.approve] }
`;
