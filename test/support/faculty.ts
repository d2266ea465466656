/** A small policy that the gateway's tests share. */
export const FACULTY = `
dimensions:
  - key: orgUnit
    type: tree
    userAttribute: true
    values: [SCI, { key: PHYS, name: Physics, parent: SCI }, { key: OPTICS, parent: PHYS }, { key: CHEM, parent: SCI }, LAW]
  - { key: fiscalYear, type: number }
  - { key: owner, type: string, ignoreCase: true }
  - { key: project, type: string, values: [{ key: P-1, facts: { orgUnit: OPTICS } }, { key: P-2, facts: { orgUnit: LAW } }] }
areas:
  - key: accounting
    functions:
      - { key: invoice, dimensions: [orgUnit, fiscalYear, project], roles: [invoice.read, invoice.approve] }
      - { key: supplier, roles: [supplier.read] }
  - key: hr
    functions:
      - { key: payslip, dimensions: [orgUnit, owner], roles: [payslip.read] }
profiles:
  - { key: accountant, type: predefined, rights: [invoice.read, invoice.approve, supplier.read] }
  - { key: employee, type: system, rights: [{ role: payslip.read, rule: owner = user.login }] }
  - { key: payroll, rights: [payslip.read] }
groups:
  - key: accounts-office
    profiles: [accountant]
    denials: [{ role: invoice.approve, rule: fiscalYear < 2026 }]
  - { key: closers, rights: [invoice.approve] }
  - key: heads
    system: true
    rights:
      - { role: invoice.read, rule: orgUnit within user.orgUnit }
      - { role: invoice.read, kind: administer, rule: orgUnit within user.orgUnit }
      - { role: invoice.approve, kind: administer, rule: orgUnit within user.orgUnit }
      - { role: supplier.read, kind: administer }
      - { role: varco.decisions.ask, rule: orgUnit within user.orgUnit }
      - { role: varco.users.read, rule: orgUnit within user.orgUnit }
      - { role: varco.users.manage, rule: orgUnit within user.orgUnit }
      - varco.groups.read
      - varco.catalog.read
users:
  - { login: root, profiles: [varco.admin] }
  - { login: service, service: true, profiles: [varco.service] }
  - { login: head, attributes: { orgUnit: SCI }, groups: [heads] }
  - login: clerk
    name: Accounts clerk
    attributes: { orgUnit: PHYS }
    groups: [{ group: accounts-office, rule: orgUnit within "PHYS" }]
    denials: [{ role: invoice.approve, rule: orgUnit = "OPTICS" }]
  - { login: closer, attributes: { orgUnit: CHEM }, groups: [accounts-office, closers] }
  - { login: lawyer, attributes: { orgUnit: LAW }, groups: [accounts-office] }
  - { login: leaver, blocked: true, attributes: { orgUnit: PHYS }, groups: [accounts-office] }
`;
