# yaml-language-server: $schema=../schema/policy.schema.json
#
# The to-do scenario of the OpenID AuthZEN working group's interoperability tests, whose subjects these are.
version: 1

dimensions:
  - { key: ownerID, type: string, ignoreCase: true } # from resource.properties.ownerID

areas:
  - key: todo-app
    functions: # each is a resource.type, and each of its roles an action.name
      - { key: user, roles: [can_read_user] }
      - { key: todo, dimensions: [ownerID], roles: [can_read_todos, can_create_todo, can_update_todo, can_delete_todo] }
      - { key: route, roles: [route.GET, route.POST, route.PUT, route.DELETE] }

profiles:
  - key: viewer
    rights: [can_read_user, can_read_todos, route.GET]
  - key: editor
    rights:
      - can_create_todo
      - { role: can_update_todo, rule: ownerID = user.email }
      - { role: can_delete_todo, rule: ownerID = user.email }
      - route.POST
      - route.PUT
      - route.DELETE
  - key: moderator
    rights: [can_update_todo, can_delete_todo]

users:
  - login: CiRmZDA2MTRkMy1jMzlhLTQ3ODEtYjdiZC04Yjk2ZjVhNTEwMGQSBWxvY2Fs
    email: rick@the-citadel.com
    profiles: [viewer, editor, moderator]
  - login: CiRmZDE2MTRkMy1jMzlhLTQ3ODEtYjdiZC04Yjk2ZjVhNTEwMGQSBWxvY2Fs
    email: morty@the-citadel.com
    profiles: [viewer, editor]
  - login: CiRmZDI2MTRkMy1jMzlhLTQ3ODEtYjdiZC04Yjk2ZjVhNTEwMGQSBWxvY2Fs
    email: summer@the-smiths.com
    profiles: [viewer, editor]
  - login: CiRmZDM2MTRkMy1jMzlhLTQ3ODEtYjdiZC04Yjk2ZjVhNTEwMGQSBWxvY2Fs
    email: beth@the-smiths.com
    profiles: [viewer]
  - login: CiRmZDQ2MTRkMy1jMzlhLTQ3ODEtYjdiZC04Yjk2ZjVhNTEwMGQSBWxvY2Fs
    email: jerry@the-smiths.com
    profiles: [viewer]
  - { login: todo-app, service: true, profiles: [varco.service] }
