# yaml-language-server: $schema=../schema/policy-test.schema.json
#
# What the university expects of its policy. Run it with `varco test examples`.
policy: university.yaml

# Fixtures are users that only these tests have, so a case outlasts the people who come and go.
users:
  - login: clerk
    groups: [{ group: accounts-office, rule: orgUnit within "PHYS" }]
  - login: head
    attributes: { orgUnit: CHEM }
    groups: [staff, heads]

tests:
  - name: a clerk approves this year's invoices of her own unit, and pays none
    user: clerk
    context: { orgUnit: OPTICS, fiscalYear: 2026 }
    allow: [invoice.read, invoice.approve]
    deny: [invoice.pay]

  - name: a clerk sees nothing of another unit
    user: clerk
    context: { orgUnit: LAW }
    deny: [invoice.read, invoice.approve]

  - name: an approval depends on the year
    user: clerk
    context: { orgUnit: OPTICS }
    conditional: [invoice.approve]

  - name: last year is closed to the accounts office
    user: [clerk, anna.rossi]
    context: { orgUnit: PHYS, fiscalYear: 2025 }
    deny: [invoice.approve]

  - name: those who close the year still approve for it
    user: [luca.conti, sara.greco]
    context: { fiscalYear: 2025, amount: 900 }
    allow: [invoice.approve]

  - name: a head approves the leave of the department
    user: head
    context: { orgUnit: CHEM, owner: omar.haddad }
    allow: [leave.approve]

  - name: a project's name is enough to know its owner
    user: elena.ferri
    context: { project: LASER, amount: 5000 }
    allow: [project.read, project.edit, project.spend]

  - name: the summer cover lasts through its last day
    user: nadia.donati
    context: { orgUnit: CHEM }
    at: 2045-08-31
    allow: [invoice.read]

  - name: the summer cover is over in September
    user: nadia.donati
    context: { orgUnit: CHEM }
    at: 2045-09-01
    deny: [invoice.read]

  - name: the administrator of Physics decides who approves its invoices
    user: giulia.romano
    kind: administer
    context: { orgUnit: ASTRO }
    allow: [invoice.approve]
    deny: [invoice.pay]

  # These are proven for every user, every context that meets `where`, and every time from now on.
  - name: only the treasury pays large sums
    never: { role: invoice.pay, where: amount > 10000, exceptGroups: [treasury] }

  - name: nobody approves their own leave
    never: { role: leave.approve, where: owner = user.login }

  - name: only the director of HR opens a confidential file
    never: { role: personnel.read, where: confidential = true, exceptUsers: [chiara.fontana] }
