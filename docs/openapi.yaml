openapi: 3.1.0
info:
  title: Kingpost
  version: '1'
  description: Which bridge needs attention, when, and why.
paths:
  /api/v1/alert-rules/:
    get:
      operationId: alert_rules_list
      description: Overrides of the default limits, for the authority, a bridge or
        a sensor.
      parameters:
      - in: query
        name: bridge
        schema:
          type: string
          format: uuid
      - in: query
        name: kind
        schema:
          type: string
          x-spec-enum-id: 384a60d435330d8a
          enum:
          - capacity
          - critical_finding
          - damage_dropped
          - fatigue
          - fatigue_damage
          - inspection_due
          - life_expiry
          - low_battery
          - moisture
          - poor_condition
          - posting
          - prestress
          - sensor_silent
          - sensor_stuck
          - suspected_leak
          - threshold
        description: |-
          * `critical_finding` - Critical finding
          * `capacity` - Capacity
          * `posting` - Load posting
          * `poor_condition` - Poor condition
          * `moisture` - Moisture
          * `suspected_leak` - Suspected leak
          * `threshold` - Threshold
          * `fatigue` - Fatigue
          * `prestress` - Low pre-stress
          * `damage_dropped` - Damage dropped
          * `life_expiry` - Decay
          * `inspection_due` - Inspection due
          * `sensor_silent` - Silent sensor
          * `sensor_stuck` - Stuck sensor
          * `low_battery` - Low battery
          * `fatigue_damage` - Fatigue damage
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      - in: query
        name: sensor
        schema:
          type: string
          format: uuid
      tags:
      - alert-rules
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedRuleList'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    post:
      operationId: alert_rules_create
      description: Overrides of the default limits, for the authority, a bridge or
        a sensor.
      tags:
      - alert-rules
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RuleRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Rule'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/alert-rules/{id}/:
    get:
      operationId: alert_rules_retrieve
      description: Overrides of the default limits, for the authority, a bridge or
        a sensor.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - alert-rules
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Rule'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    put:
      operationId: alert_rules_update
      description: Overrides of the default limits, for the authority, a bridge or
        a sensor.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - alert-rules
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RuleRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Rule'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    patch:
      operationId: alert_rules_partial_update
      description: Overrides of the default limits, for the authority, a bridge or
        a sensor.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - alert-rules
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedRuleRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Rule'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    delete:
      operationId: alert_rules_destroy
      description: Overrides of the default limits, for the authority, a bridge or
        a sensor.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - alert-rules
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/alerts/:
    get:
      operationId: alerts_list
      description: Open ones first, the most urgent at the top.
      parameters:
      - in: query
        name: assignee
        schema:
          type: string
      - in: query
        name: basis
        schema:
          type: string
          x-spec-enum-id: 7faec8a5978f34ef
          enum:
          - assumed
          - found
          - predicted
        description: |-
          * `found` - Found
          * `predicted` - Predicted
          * `assumed` - Assumed
      - in: query
        name: bridge
        schema:
          type: string
          format: uuid
      - in: query
        name: component
        schema:
          type: string
          format: uuid
      - in: query
        name: kind
        schema:
          type: string
          x-spec-enum-id: d60ca07c54aa8181
          enum:
          - capacity
          - critical_finding
          - damage_dropped
          - fatigue
          - inspection_due
          - life_expiry
          - low_battery
          - moisture
          - poor_condition
          - posting
          - prestress
          - sensor_silent
          - sensor_stuck
          - suspected_leak
          - threshold
        description: |-
          * `critical_finding` - Critical finding
          * `capacity` - Capacity
          * `posting` - Load posting
          * `poor_condition` - Poor condition
          * `moisture` - Moisture
          * `suspected_leak` - Suspected leak
          * `threshold` - Threshold
          * `fatigue` - Fatigue
          * `prestress` - Low pre-stress
          * `damage_dropped` - Damage dropped
          * `life_expiry` - Decay
          * `inspection_due` - Inspection due
          * `sensor_silent` - Silent sensor
          * `sensor_stuck` - Stuck sensor
          * `low_battery` - Low battery
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      - in: query
        name: sensor
        schema:
          type: string
          format: uuid
      - in: query
        name: severity
        schema:
          type: string
          x-spec-enum-id: eb2a007069bad0df
          enum:
          - critical
          - warning
        description: |-
          * `warning` - Warning
          * `critical` - Critical
      - in: query
        name: state
        schema:
          type: string
          x-spec-enum-id: e46374e1cfb944b1
          enum:
          - open
          - resolved
        description: |-
          * `open` - Open
          * `resolved` - Resolved
      tags:
      - alerts
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedAlertList'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/alerts/{id}/:
    get:
      operationId: alerts_retrieve
      description: Open ones first, the most urgent at the top.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - alerts
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Alert'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/alerts/{id}/acknowledge/:
    post:
      operationId: alerts_acknowledge_create
      description: Open ones first, the most urgent at the top.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - alerts
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Alert'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/alerts/{id}/assign/:
    post:
      operationId: alerts_assign_create
      description: Open ones first, the most urgent at the top.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - alerts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AssignmentRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Alert'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/alerts/{id}/close/:
    post:
      operationId: alerts_close_create
      description: An engineer closes it with a reason. It opens again on new evidence.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - alerts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ClosingRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Alert'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/alerts/{id}/comment/:
    post:
      operationId: alerts_comment_create
      description: Open ones first, the most urgent at the top.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - alerts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CommentRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Alert'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/alerts/{id}/snooze/:
    post:
      operationId: alerts_snooze_create
      description: Open ones first, the most urgent at the top.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - alerts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SnoozeRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Alert'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/attention/:
    get:
      operationId: attention_list
      description: |-
        Each bridge with an open alert that is not snoozed, the gravest first.

        `notice` says so if the register looks out of date.
      parameters:
      - in: query
        name: basis
        schema:
          type: string
          x-spec-enum-id: 7faec8a5978f34ef
          enum:
          - assumed
          - found
          - predicted
        description: |-
          * `found` - Found
          * `predicted` - Predicted
          * `assumed` - Assumed
      - in: query
        name: bridge
        schema:
          type: string
          format: uuid
      - in: query
        name: code
        schema:
          type: string
      - in: query
        name: concern
        schema:
          type: string
          x-spec-enum-id: d5848eee3bb1f603
          enum:
          - closed
          - danger
          - due_soon
          - overdue
          - sensor
          - structure
        description: |-
          * `danger` - a possible danger to traffic
          * `structure` - the state of the structure
          * `closed` - a bridge that is closed
          * `overdue` - an overdue inspection
          * `sensor` - a sensor's fault
          * `due_soon` - an inspection that is due soon
      - in: query
        name: kind
        schema:
          type: string
          enum:
          - capacity
          - critical_finding
          - damage_dropped
          - fatigue
          - inspection_due
          - life_expiry
          - low_battery
          - moisture
          - poor_condition
          - posting
          - prestress
          - sensor_silent
          - sensor_stuck
          - suspected_leak
          - threshold
        description: |-
          Bridges with a reason of this kind.

          * `critical_finding` - Critical finding
          * `capacity` - Capacity
          * `posting` - Load posting
          * `poor_condition` - Poor condition
          * `moisture` - Moisture
          * `suspected_leak` - Suspected leak
          * `threshold` - Threshold
          * `fatigue` - Fatigue
          * `prestress` - Low pre-stress
          * `damage_dropped` - Damage dropped
          * `life_expiry` - Decay
          * `inspection_due` - Inspection due
          * `sensor_silent` - Silent sensor
          * `sensor_stuck` - Stuck sensor
          * `low_battery` - Low battery
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: material
        schema:
          type: string
          x-spec-enum-id: dff51142f3672f02
          enum:
          - concrete
          - masonry
          - other
          - other_metal
          - prestressed_concrete
          - steel
          - timber
          - timber_concrete
        description: |-
          * `timber` - Timber
          * `steel` - Steel
          * `concrete` - Concrete
          * `prestressed_concrete` - Prestressed concrete
          * `timber_concrete` - Timber and concrete
          * `masonry` - Masonry
          * `other_metal` - Other metal
          * `other` - Other
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      - in: query
        name: owner
        schema:
          type: string
      - in: query
        name: search
        schema:
          type: string
        description: Words in code, name, road or place.
      - in: query
        name: severity
        schema:
          type: string
          x-spec-enum-id: eb2a007069bad0df
          enum:
          - critical
          - warning
        description: |-
          * `warning` - Warning
          * `critical` - Critical
      - in: query
        name: status
        schema:
          type: string
          x-spec-enum-id: 5f4bc19515c12267
          enum:
          - closed
          - in_service
          - planned
          - restricted
          - retired
        description: |-
          A retired bridge keeps its records, but is no longer assessed.

          * `planned` - Planned
          * `in_service` - In service
          * `restricted` - Restricted
          * `closed` - Closed
          * `retired` - Retired
      tags:
      - attention
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedAttentionList'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/attention/export/:
    get:
      operationId: attention_export_retrieve
      description: The filtered list, whole and in its order.
      parameters:
      - in: query
        name: basis
        schema:
          type: string
          x-spec-enum-id: 7faec8a5978f34ef
          enum:
          - assumed
          - found
          - predicted
        description: |-
          * `found` - Found
          * `predicted` - Predicted
          * `assumed` - Assumed
      - in: query
        name: bridge
        schema:
          type: string
          format: uuid
      - in: query
        name: code
        schema:
          type: string
      - in: query
        name: concern
        schema:
          type: string
          x-spec-enum-id: d5848eee3bb1f603
          enum:
          - closed
          - danger
          - due_soon
          - overdue
          - sensor
          - structure
        description: |-
          * `danger` - a possible danger to traffic
          * `structure` - the state of the structure
          * `closed` - a bridge that is closed
          * `overdue` - an overdue inspection
          * `sensor` - a sensor's fault
          * `due_soon` - an inspection that is due soon
      - in: query
        name: format
        schema:
          type: string
          enum:
          - csv
          - xlsx
          default: xlsx
      - in: query
        name: kind
        schema:
          type: string
          enum:
          - capacity
          - critical_finding
          - damage_dropped
          - fatigue
          - inspection_due
          - life_expiry
          - low_battery
          - moisture
          - poor_condition
          - posting
          - prestress
          - sensor_silent
          - sensor_stuck
          - suspected_leak
          - threshold
        description: |-
          Bridges with a reason of this kind.

          * `critical_finding` - Critical finding
          * `capacity` - Capacity
          * `posting` - Load posting
          * `poor_condition` - Poor condition
          * `moisture` - Moisture
          * `suspected_leak` - Suspected leak
          * `threshold` - Threshold
          * `fatigue` - Fatigue
          * `prestress` - Low pre-stress
          * `damage_dropped` - Damage dropped
          * `life_expiry` - Decay
          * `inspection_due` - Inspection due
          * `sensor_silent` - Silent sensor
          * `sensor_stuck` - Stuck sensor
          * `low_battery` - Low battery
      - in: query
        name: material
        schema:
          type: string
          x-spec-enum-id: dff51142f3672f02
          enum:
          - concrete
          - masonry
          - other
          - other_metal
          - prestressed_concrete
          - steel
          - timber
          - timber_concrete
        description: |-
          * `timber` - Timber
          * `steel` - Steel
          * `concrete` - Concrete
          * `prestressed_concrete` - Prestressed concrete
          * `timber_concrete` - Timber and concrete
          * `masonry` - Masonry
          * `other_metal` - Other metal
          * `other` - Other
      - in: query
        name: owner
        schema:
          type: string
      - in: query
        name: search
        schema:
          type: string
        description: Words in code, name, road or place.
      - in: query
        name: severity
        schema:
          type: string
          x-spec-enum-id: eb2a007069bad0df
          enum:
          - critical
          - warning
        description: |-
          * `warning` - Warning
          * `critical` - Critical
      - in: query
        name: status
        schema:
          type: string
          x-spec-enum-id: 5f4bc19515c12267
          enum:
          - closed
          - in_service
          - planned
          - restricted
          - retired
        description: |-
          A retired bridge keeps its records, but is no longer assessed.

          * `planned` - Planned
          * `in_service` - In service
          * `restricted` - Restricted
          * `closed` - Closed
          * `retired` - Retired
      tags:
      - attention
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
            text/csv:
              schema:
                type: string
                format: binary
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/audit/:
    get:
      operationId: audit_list
      parameters:
      - in: query
        name: action
        schema:
          type: string
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: object_id
        schema:
          type: string
          format: uuid
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      - in: query
        name: since
        schema:
          type: string
          format: date-time
      - in: query
        name: subject
        schema:
          type: string
      tags:
      - audit
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedAuditList'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/audit/{id}/:
    get:
      operationId: audit_retrieve
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^\d{1,18}$
        required: true
      tags:
      - audit
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Audit'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/authority/:
    get:
      operationId: authority_retrieve
      description: The caller's authority and its national choices. A change reassesses
        its bridges.
      tags:
      - authority
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Authority'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    patch:
      operationId: authority_partial_update
      description: The caller's authority and its national choices. A change reassesses
        its bridges.
      tags:
      - authority
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedAuthorityRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Authority'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/bridges/:
    get:
      operationId: bridges_list
      description: '`store` takes the record and its Edit.'
      parameters:
      - in: query
        name: bbox
        schema:
          type: string
        description: west,south,east,north in degrees.
      - in: query
        name: changed_since
        schema:
          type: string
          format: date-time
      - in: query
        name: channel_rating
        schema:
          type: integer
      - in: query
        name: climate_zone
        schema:
          type: string
          x-spec-enum-id: b5ee755d5cd2a5db
          enum:
          - a
          - b
          - c
          - d
          - e
          - f
          - g
          - h
          - i
          - k
          - m
        description: |-
          From the DuraTB map of Europe.

          * `a` - a (66 days a year)
          * `b` - b (60 days a year)
          * `c` - c (55 days a year)
          * `d` - d (49 days a year)
          * `e` - e (43 days a year)
          * `f` - f (37 days a year)
          * `g` - g (32 days a year)
          * `h` - h (26 days a year)
          * `i` - i (20 days a year)
          * `k` - k (15 days a year)
          * `m` - m (9 days a year)
      - in: query
        name: code
        schema:
          type: string
      - in: query
        name: condition
        schema:
          type:
          - string
          - 'null'
          x-spec-enum-id: d4680c0ed2fe2858
          enum:
          - fair
          - good
          - poor
        description: |-
          * `good` - Good
          * `fair` - Fair
          * `poor` - Poor
      - in: query
        name: evidence_only
        schema:
          type: boolean
          title: Kept only as evidence
          enum:
          - 'false'
          - 'true'
        description: |-
          A case from the literature: it has results, but no plan, alerts or work.

          * `true` - true
          * `false` - false
      - in: query
        name: fracture_critical
        schema:
          type:
          - boolean
          - 'null'
          enum:
          - 'false'
          - 'true'
        description: |-
          It has a steel tension member with no other load path.

          * `true` - true
          * `false` - false
      - in: query
        name: inventory_rating_t_max
        schema:
          type: number
          format: float
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: material
        schema:
          type: string
          x-spec-enum-id: dff51142f3672f02
          enum:
          - concrete
          - masonry
          - other
          - other_metal
          - prestressed_concrete
          - steel
          - timber
          - timber_concrete
        description: |-
          * `timber` - Timber
          * `steel` - Steel
          * `concrete` - Concrete
          * `prestressed_concrete` - Prestressed concrete
          * `timber_concrete` - Timber and concrete
          * `masonry` - Masonry
          * `other_metal` - Other metal
          * `other` - Other
      - in: query
        name: near
        schema:
          type: string
        description: latitude,longitude,km. Nearest first.
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      - in: query
        name: operating_rating_t_max
        schema:
          type: number
          format: float
      - in: query
        name: owner
        schema:
          type: string
      - in: query
        name: posted_limit_t_max
        schema:
          type: number
          format: float
      - in: query
        name: posting_evaluation
        schema:
          type: integer
      - in: query
        name: posting_needed
        schema:
          type:
          - boolean
          - 'null'
          enum:
          - 'false'
          - 'true'
        description: |-
          It needs a load limit that is not yet signed (NBI item 41, code B).

          * `true` - true
          * `false` - false
      - in: query
        name: road
        schema:
          type: string
      - in: query
        name: scour_critical
        schema:
          type:
          - boolean
          - 'null'
          enum:
          - 'false'
          - 'true'
        description: |-
          Its foundations are unstable in scour. Follows the scour rating.

          * `true` - true
          * `false` - false
      - in: query
        name: scour_rating
        schema:
          type: string
          x-spec-enum-id: d28540c585631e7f
          enum:
          - '0'
          - '1'
          - '2'
          - '3'
          - '4'
          - '5'
          - '6'
          - '7'
          - '8'
          - '9'
          - N
          - T
          - U
        description: |-
          NBI item 113.

          * `N` - N: not over a waterway
          * `U` - U: unknown foundation, not evaluated
          * `T` - T: tidal, not evaluated, thought to be at low risk
          * `9` - 9: founded on dry land
          * `8` - 8: stable, with scour above the footing
          * `7` - 7: countermeasures are in place
          * `6` - 6: not evaluated
          * `5` - 5: stable, with scour within the footing or piles
          * `4` - 4: stable, but exposed foundations need protection
          * `3` - 3: unstable in the assessed scour
          * `2` - 2: extensive scour has occurred
          * `1` - 1: piers or abutments are about to fail
          * `0` - 0: failed by scour
      - in: query
        name: search
        schema:
          type: string
        description: Words in code, name, road or place.
      - in: query
        name: simulated
        schema:
          type: boolean
          enum:
          - 'false'
          - 'true'
        description: |-
          Its data is made up.

          * `true` - true
          * `false` - false
      - in: query
        name: status
        schema:
          type: string
          x-spec-enum-id: 5f4bc19515c12267
          enum:
          - closed
          - in_service
          - planned
          - restricted
          - retired
        description: |-
          A retired bridge keeps its records, but is no longer assessed.

          * `planned` - Planned
          * `in_service` - In service
          * `restricted` - Restricted
          * `closed` - Closed
          * `retired` - Retired
      - in: query
        name: system
        schema:
          type: string
          x-spec-enum-id: 31d82b83c3d2e34d
          title: Structural system
          enum:
          - arch
          - beam
          - box_girder
          - cable_stayed
          - culvert
          - frame
          - movable
          - other
          - slab
          - stress_laminated_deck
          - suspension
          - truss
        description: |-
          * `stress_laminated_deck` - Stress-laminated deck
          * `slab` - Slab
          * `beam` - Beam
          * `box_girder` - Box girder
          * `frame` - Frame
          * `truss` - Truss
          * `arch` - Arch
          * `suspension` - Suspension
          * `cable_stayed` - Cable-stayed
          * `movable` - Movable
          * `culvert` - Culvert
          * `other` - Other
      - in: query
        name: temporary_works
        schema:
          type: string
          x-spec-enum-id: 09d31db1912471dc
          enum:
          - shored
          - temporary
        description: |-
          NBI item 41, codes D and E, and item 103.

          * `shored` - Shored
          * `temporary` - Temporary structure or repair
      - in: query
        name: use
        schema:
          type: string
          x-spec-enum-id: 38a1ad6f16d97a05
          enum:
          - foot
          - other
          - rail
          - road
        description: |-
          * `road` - Road
          * `rail` - Rail
          * `foot` - Foot
          * `other` - Other
      - in: query
        name: warning
        schema:
          type: string
          enum:
          - below_legal_loads
          - fracture_critical
          - low_condition_index
          - poor_channel
          - posting_needed
          - scour_critical
          - scour_not_evaluated
          - shored_or_temporary
          - special_inspections
          - underwater_inspections
          - unknown_codes
        description: |-
          The bridges with one of a register's warnings.

          * `posting_needed` - posting_needed
          * `below_legal_loads` - below_legal_loads
          * `shored_or_temporary` - shored_or_temporary
          * `scour_critical` - scour_critical
          * `scour_not_evaluated` - scour_not_evaluated
          * `low_condition_index` - low_condition_index
          * `poor_channel` - poor_channel
          * `fracture_critical` - fracture_critical
          * `underwater_inspections` - underwater_inspections
          * `special_inspections` - special_inspections
          * `unknown_codes` - unknown_codes
      - in: query
        name: year_reconstructed
        schema:
          type: integer
      tags:
      - bridges
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedBridgeList'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    post:
      operationId: bridges_create
      description: '`store` takes the record and its Edit.'
      tags:
      - bridges
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BridgeRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Bridge'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/bridges/{id}/:
    get:
      operationId: bridges_retrieve
      description: '`store` takes the record and its Edit.'
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - bridges
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Bridge'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    put:
      operationId: bridges_update
      description: '`store` takes the record and its Edit.'
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - bridges
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BridgeRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Bridge'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    patch:
      operationId: bridges_partial_update
      description: '`store` takes the record and its Edit.'
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - bridges
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedBridgeRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Bridge'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    delete:
      operationId: bridges_destroy
      description: '`store` takes the record and its Edit.'
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - bridges
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/bridges/{id}/apply-template/:
    post:
      operationId: bridges_apply_template_create
      description: Give the bridge its usual components, with assumed inputs.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - bridges
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TemplateChoiceRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/TemplateReport'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/bridges/{id}/assessment/:
    get:
      operationId: bridges_assessment_retrieve
      description: Further routes under `bridges/{id}/`.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - bridges
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Assessment'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/bridges/{id}/condition/:
    get:
      operationId: bridges_condition_retrieve
      description: Ratings and health index over time, oldest first.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - bridges
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/bridges/{id}/field-pack/:
    get:
      operationId: bridges_field_pack_retrieve
      description: Components, open alerts and defects, what to measure, a checklist
        and the catalogue.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - bridges
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/bridges/{id}/forecast/:
    get:
      operationId: bridges_forecast_retrieve
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - bridges
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BridgeForecast'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/bridges/{id}/make-components/:
    post:
      operationId: bridges_make_components_create
      description: Adds a component for each member that has none of its own.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - bridges
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Member'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/bridges/{id}/members/:
    get:
      operationId: bridges_members_list
      description: The members of its model, each with the components that are tied
        to it.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - bridges
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Member'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/bridges/{id}/rating/:
    get:
      operationId: bridges_rating_retrieve
      description: |-
        The whole rating: each load and member, the governing lanes, and the envelopes.

        While a large model is analysed, `rating` is null and `progress` runs from 0 to 1.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - bridges
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/bridges/{id}/report/:
    get:
      operationId: bridges_report_retrieve
      description: Today's report as a draft, with every calculation sheet. `reports/`
        issues it.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - bridges
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/bridges/apply-template/:
    post:
      operationId: bridges_apply_template_to_list
      description: The same for every bridge that the filters select.
      parameters:
      - in: query
        name: bbox
        schema:
          type: string
        description: west,south,east,north in degrees.
      - in: query
        name: changed_since
        schema:
          type: string
          format: date-time
      - in: query
        name: channel_rating
        schema:
          type: integer
      - in: query
        name: climate_zone
        schema:
          type: string
          x-spec-enum-id: b5ee755d5cd2a5db
          enum:
          - a
          - b
          - c
          - d
          - e
          - f
          - g
          - h
          - i
          - k
          - m
        description: |-
          From the DuraTB map of Europe.

          * `a` - a (66 days a year)
          * `b` - b (60 days a year)
          * `c` - c (55 days a year)
          * `d` - d (49 days a year)
          * `e` - e (43 days a year)
          * `f` - f (37 days a year)
          * `g` - g (32 days a year)
          * `h` - h (26 days a year)
          * `i` - i (20 days a year)
          * `k` - k (15 days a year)
          * `m` - m (9 days a year)
      - in: query
        name: code
        schema:
          type: string
      - in: query
        name: condition
        schema:
          type:
          - string
          - 'null'
          x-spec-enum-id: d4680c0ed2fe2858
          enum:
          - fair
          - good
          - poor
        description: |-
          * `good` - Good
          * `fair` - Fair
          * `poor` - Poor
      - in: query
        name: evidence_only
        schema:
          type: boolean
          title: Kept only as evidence
          enum:
          - 'false'
          - 'true'
        description: |-
          A case from the literature: it has results, but no plan, alerts or work.

          * `true` - true
          * `false` - false
      - in: query
        name: fracture_critical
        schema:
          type:
          - boolean
          - 'null'
          enum:
          - 'false'
          - 'true'
        description: |-
          It has a steel tension member with no other load path.

          * `true` - true
          * `false` - false
      - in: query
        name: inventory_rating_t_max
        schema:
          type: number
          format: float
      - in: query
        name: material
        schema:
          type: string
          x-spec-enum-id: dff51142f3672f02
          enum:
          - concrete
          - masonry
          - other
          - other_metal
          - prestressed_concrete
          - steel
          - timber
          - timber_concrete
        description: |-
          * `timber` - Timber
          * `steel` - Steel
          * `concrete` - Concrete
          * `prestressed_concrete` - Prestressed concrete
          * `timber_concrete` - Timber and concrete
          * `masonry` - Masonry
          * `other_metal` - Other metal
          * `other` - Other
      - in: query
        name: near
        schema:
          type: string
        description: latitude,longitude,km. Nearest first.
      - in: query
        name: operating_rating_t_max
        schema:
          type: number
          format: float
      - in: query
        name: owner
        schema:
          type: string
      - in: query
        name: posted_limit_t_max
        schema:
          type: number
          format: float
      - in: query
        name: posting_evaluation
        schema:
          type: integer
      - in: query
        name: posting_needed
        schema:
          type:
          - boolean
          - 'null'
          enum:
          - 'false'
          - 'true'
        description: |-
          It needs a load limit that is not yet signed (NBI item 41, code B).

          * `true` - true
          * `false` - false
      - in: query
        name: road
        schema:
          type: string
      - in: query
        name: scour_critical
        schema:
          type:
          - boolean
          - 'null'
          enum:
          - 'false'
          - 'true'
        description: |-
          Its foundations are unstable in scour. Follows the scour rating.

          * `true` - true
          * `false` - false
      - in: query
        name: scour_rating
        schema:
          type: string
          x-spec-enum-id: d28540c585631e7f
          enum:
          - '0'
          - '1'
          - '2'
          - '3'
          - '4'
          - '5'
          - '6'
          - '7'
          - '8'
          - '9'
          - N
          - T
          - U
        description: |-
          NBI item 113.

          * `N` - N: not over a waterway
          * `U` - U: unknown foundation, not evaluated
          * `T` - T: tidal, not evaluated, thought to be at low risk
          * `9` - 9: founded on dry land
          * `8` - 8: stable, with scour above the footing
          * `7` - 7: countermeasures are in place
          * `6` - 6: not evaluated
          * `5` - 5: stable, with scour within the footing or piles
          * `4` - 4: stable, but exposed foundations need protection
          * `3` - 3: unstable in the assessed scour
          * `2` - 2: extensive scour has occurred
          * `1` - 1: piers or abutments are about to fail
          * `0` - 0: failed by scour
      - in: query
        name: search
        schema:
          type: string
        description: Words in code, name, road or place.
      - in: query
        name: simulated
        schema:
          type: boolean
          enum:
          - 'false'
          - 'true'
        description: |-
          Its data is made up.

          * `true` - true
          * `false` - false
      - in: query
        name: status
        schema:
          type: string
          x-spec-enum-id: 5f4bc19515c12267
          enum:
          - closed
          - in_service
          - planned
          - restricted
          - retired
        description: |-
          A retired bridge keeps its records, but is no longer assessed.

          * `planned` - Planned
          * `in_service` - In service
          * `restricted` - Restricted
          * `closed` - Closed
          * `retired` - Retired
      - in: query
        name: system
        schema:
          type: string
          x-spec-enum-id: 31d82b83c3d2e34d
          title: Structural system
          enum:
          - arch
          - beam
          - box_girder
          - cable_stayed
          - culvert
          - frame
          - movable
          - other
          - slab
          - stress_laminated_deck
          - suspension
          - truss
        description: |-
          * `stress_laminated_deck` - Stress-laminated deck
          * `slab` - Slab
          * `beam` - Beam
          * `box_girder` - Box girder
          * `frame` - Frame
          * `truss` - Truss
          * `arch` - Arch
          * `suspension` - Suspension
          * `cable_stayed` - Cable-stayed
          * `movable` - Movable
          * `culvert` - Culvert
          * `other` - Other
      - in: query
        name: temporary_works
        schema:
          type: string
          x-spec-enum-id: 09d31db1912471dc
          enum:
          - shored
          - temporary
        description: |-
          NBI item 41, codes D and E, and item 103.

          * `shored` - Shored
          * `temporary` - Temporary structure or repair
      - in: query
        name: use
        schema:
          type: string
          x-spec-enum-id: 38a1ad6f16d97a05
          enum:
          - foot
          - other
          - rail
          - road
        description: |-
          * `road` - Road
          * `rail` - Rail
          * `foot` - Foot
          * `other` - Other
      - in: query
        name: warning
        schema:
          type: string
          enum:
          - below_legal_loads
          - fracture_critical
          - low_condition_index
          - poor_channel
          - posting_needed
          - scour_critical
          - scour_not_evaluated
          - shored_or_temporary
          - special_inspections
          - underwater_inspections
          - unknown_codes
        description: |-
          The bridges with one of a register's warnings.

          * `posting_needed` - posting_needed
          * `below_legal_loads` - below_legal_loads
          * `shored_or_temporary` - shored_or_temporary
          * `scour_critical` - scour_critical
          * `scour_not_evaluated` - scour_not_evaluated
          * `low_condition_index` - low_condition_index
          * `poor_channel` - poor_channel
          * `fracture_critical` - fracture_critical
          * `underwater_inspections` - underwater_inspections
          * `special_inspections` - special_inspections
          * `unknown_codes` - unknown_codes
      - in: query
        name: year_reconstructed
        schema:
          type: integer
      tags:
      - bridges
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TemplateChoiceRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/TemplateReport'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/bridges/export/:
    get:
      operationId: bridges_export_retrieve
      description: The filtered list as a file that imports again unchanged.
      parameters:
      - in: query
        name: bbox
        schema:
          type: string
        description: west,south,east,north in degrees.
      - in: query
        name: changed_since
        schema:
          type: string
          format: date-time
      - in: query
        name: channel_rating
        schema:
          type: integer
      - in: query
        name: climate_zone
        schema:
          type: string
          x-spec-enum-id: b5ee755d5cd2a5db
          enum:
          - a
          - b
          - c
          - d
          - e
          - f
          - g
          - h
          - i
          - k
          - m
        description: |-
          From the DuraTB map of Europe.

          * `a` - a (66 days a year)
          * `b` - b (60 days a year)
          * `c` - c (55 days a year)
          * `d` - d (49 days a year)
          * `e` - e (43 days a year)
          * `f` - f (37 days a year)
          * `g` - g (32 days a year)
          * `h` - h (26 days a year)
          * `i` - i (20 days a year)
          * `k` - k (15 days a year)
          * `m` - m (9 days a year)
      - in: query
        name: code
        schema:
          type: string
      - in: query
        name: condition
        schema:
          type:
          - string
          - 'null'
          x-spec-enum-id: d4680c0ed2fe2858
          enum:
          - fair
          - good
          - poor
        description: |-
          * `good` - Good
          * `fair` - Fair
          * `poor` - Poor
      - in: query
        name: crs
        schema:
          type: string
        description: For gpkg and shp, as EPSG:3006.
      - in: query
        name: evidence_only
        schema:
          type: boolean
          title: Kept only as evidence
          enum:
          - 'false'
          - 'true'
        description: |-
          A case from the literature: it has results, but no plan, alerts or work.

          * `true` - true
          * `false` - false
      - in: query
        name: format
        schema:
          type: string
          enum:
          - csv
          - geojson
          - gpkg
          - shp
          - snbi
          - snbi-gaps
          - xlsx
          - xml
          default: csv
        description: 'Only for bridges: gpkg, shp, snbi and snbi-gaps. For elements:
          xml.'
      - in: query
        name: fracture_critical
        schema:
          type:
          - boolean
          - 'null'
          enum:
          - 'false'
          - 'true'
        description: |-
          It has a steel tension member with no other load path.

          * `true` - true
          * `false` - false
      - in: query
        name: inventory_rating_t_max
        schema:
          type: number
          format: float
      - in: query
        name: material
        schema:
          type: string
          x-spec-enum-id: dff51142f3672f02
          enum:
          - concrete
          - masonry
          - other
          - other_metal
          - prestressed_concrete
          - steel
          - timber
          - timber_concrete
        description: |-
          * `timber` - Timber
          * `steel` - Steel
          * `concrete` - Concrete
          * `prestressed_concrete` - Prestressed concrete
          * `timber_concrete` - Timber and concrete
          * `masonry` - Masonry
          * `other_metal` - Other metal
          * `other` - Other
      - in: query
        name: near
        schema:
          type: string
        description: latitude,longitude,km. Nearest first.
      - in: query
        name: operating_rating_t_max
        schema:
          type: number
          format: float
      - in: query
        name: owner
        schema:
          type: string
      - in: query
        name: posted_limit_t_max
        schema:
          type: number
          format: float
      - in: query
        name: posting_evaluation
        schema:
          type: integer
      - in: query
        name: posting_needed
        schema:
          type:
          - boolean
          - 'null'
          enum:
          - 'false'
          - 'true'
        description: |-
          It needs a load limit that is not yet signed (NBI item 41, code B).

          * `true` - true
          * `false` - false
      - in: query
        name: road
        schema:
          type: string
      - in: query
        name: scour_critical
        schema:
          type:
          - boolean
          - 'null'
          enum:
          - 'false'
          - 'true'
        description: |-
          Its foundations are unstable in scour. Follows the scour rating.

          * `true` - true
          * `false` - false
      - in: query
        name: scour_rating
        schema:
          type: string
          x-spec-enum-id: d28540c585631e7f
          enum:
          - '0'
          - '1'
          - '2'
          - '3'
          - '4'
          - '5'
          - '6'
          - '7'
          - '8'
          - '9'
          - N
          - T
          - U
        description: |-
          NBI item 113.

          * `N` - N: not over a waterway
          * `U` - U: unknown foundation, not evaluated
          * `T` - T: tidal, not evaluated, thought to be at low risk
          * `9` - 9: founded on dry land
          * `8` - 8: stable, with scour above the footing
          * `7` - 7: countermeasures are in place
          * `6` - 6: not evaluated
          * `5` - 5: stable, with scour within the footing or piles
          * `4` - 4: stable, but exposed foundations need protection
          * `3` - 3: unstable in the assessed scour
          * `2` - 2: extensive scour has occurred
          * `1` - 1: piers or abutments are about to fail
          * `0` - 0: failed by scour
      - in: query
        name: search
        schema:
          type: string
        description: Words in code, name, road or place.
      - in: query
        name: simulated
        schema:
          type: boolean
          enum:
          - 'false'
          - 'true'
        description: |-
          Its data is made up.

          * `true` - true
          * `false` - false
      - in: query
        name: status
        schema:
          type: string
          x-spec-enum-id: 5f4bc19515c12267
          enum:
          - closed
          - in_service
          - planned
          - restricted
          - retired
        description: |-
          A retired bridge keeps its records, but is no longer assessed.

          * `planned` - Planned
          * `in_service` - In service
          * `restricted` - Restricted
          * `closed` - Closed
          * `retired` - Retired
      - in: query
        name: system
        schema:
          type: string
          x-spec-enum-id: 31d82b83c3d2e34d
          title: Structural system
          enum:
          - arch
          - beam
          - box_girder
          - cable_stayed
          - culvert
          - frame
          - movable
          - other
          - slab
          - stress_laminated_deck
          - suspension
          - truss
        description: |-
          * `stress_laminated_deck` - Stress-laminated deck
          * `slab` - Slab
          * `beam` - Beam
          * `box_girder` - Box girder
          * `frame` - Frame
          * `truss` - Truss
          * `arch` - Arch
          * `suspension` - Suspension
          * `cable_stayed` - Cable-stayed
          * `movable` - Movable
          * `culvert` - Culvert
          * `other` - Other
      - in: query
        name: temporary_works
        schema:
          type: string
          x-spec-enum-id: 09d31db1912471dc
          enum:
          - shored
          - temporary
        description: |-
          NBI item 41, codes D and E, and item 103.

          * `shored` - Shored
          * `temporary` - Temporary structure or repair
      - in: query
        name: use
        schema:
          type: string
          x-spec-enum-id: 38a1ad6f16d97a05
          enum:
          - foot
          - other
          - rail
          - road
        description: |-
          * `road` - Road
          * `rail` - Rail
          * `foot` - Foot
          * `other` - Other
      - in: query
        name: warning
        schema:
          type: string
          enum:
          - below_legal_loads
          - fracture_critical
          - low_condition_index
          - poor_channel
          - posting_needed
          - scour_critical
          - scour_not_evaluated
          - shored_or_temporary
          - special_inspections
          - underwater_inspections
          - unknown_codes
        description: |-
          The bridges with one of a register's warnings.

          * `posting_needed` - posting_needed
          * `below_legal_loads` - below_legal_loads
          * `shored_or_temporary` - shored_or_temporary
          * `scour_critical` - scour_critical
          * `scour_not_evaluated` - scour_not_evaluated
          * `low_condition_index` - low_condition_index
          * `poor_channel` - poor_channel
          * `fracture_critical` - fracture_critical
          * `underwater_inspections` - underwater_inspections
          * `special_inspections` - special_inspections
          * `unknown_codes` - unknown_codes
      - in: query
        name: year_reconstructed
        schema:
          type: integer
      tags:
      - bridges
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
            application/geo+json:
              schema:
                type: object
                additionalProperties: {}
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/calcs/:
    get:
      operationId: calcs_list
      parameters:
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      tags:
      - calcs
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedCalculationList'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/calcs/angled-bearing/:
    post:
      operationId: calcs_angled_bearing_create
      description: Compression at an angle to the grain, as at the foot of a strut
        (EN 1995-1-1 6.2.2).
      tags:
      - calcs
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AngledBearingRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Outcome'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/calcs/arch-rating/:
    post:
      operationId: calcs_arch_rating_create
      description: Rating factor, posting and permit of a two-hinged, three-hinged,
        tied or network arch.
      tags:
      - calcs
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ArchRatingRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Outcome'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/calcs/bearing-movement/:
    post:
      operationId: calcs_bearing_movement_create
      description: The thermal movement at a bearing, against the travel that it has
        (prEN 1993-2 Annex A).
      tags:
      - calcs
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BearingMovementRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Outcome'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/calcs/block-shear/:
    post:
      operationId: calcs_block_shear_create
      description: Block and plug shear of one timber layer beside a steel plate (EN
        1995-1-1 Annex A).
      tags:
      - calcs
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BlockShearRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Outcome'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/calcs/bracing/:
    post:
      operationId: calcs_bracing_create
      description: Strength and stiffness of a brace that holds compressed members
        (EN 1995-1-1 9.2.5).
      tags:
      - calcs
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BracingRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Outcome'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/calcs/care-interval/:
    post:
      operationId: calcs_care_interval_create
      description: The interval of recurring care, with your own factors for climate,
        salt and traffic.
      tags:
      - calcs
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CareIntervalRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Outcome'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/calcs/connector-joint/:
    post:
      operationId: calcs_connector_joint_create
      description: Split rings, shear plates or toothed plates between timbers (EN
        1995-1-1 8.9, 8.10).
      tags:
      - calcs
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ConnectorJointRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Outcome'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/calcs/curved-beam/:
    post:
      operationId: calcs_curved_beam_create
      description: The apex of a curved, double tapered or pitched beam, or an arch
        (EN 1995-1-1 6.4.3).
      tags:
      - calcs
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CurvedBeamRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Outcome'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/calcs/deck-cupping/:
    post:
      operationId: calcs_deck_cupping_create
      description: Indicative cupping of a laminated deck with a sealed top, from
        daily weather.
      tags:
      - calcs
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DeckCuppingRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Outcome'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/calcs/deck-rating/:
    post:
      operationId: calcs_deck_rating_create
      description: Rating factor, posting and permit of a laminated timber deck, as
        a plate (EN 1995-2 5.1).
      tags:
      - calcs
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DeckRatingRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Outcome'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/calcs/dowel-connection/:
    post:
      operationId: calcs_dowel_connection_create
      description: Dowels or bolts through slotted-in steel plates (DuraTB 3.5.1,
        EN 1995-1-1 8.2.3).
      tags:
      - calcs
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DowelConnectionRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Outcome'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/calcs/fastener/:
    post:
      operationId: calcs_fastener_create
      description: Whether a fastener is allowed in a bridge, and its least protection
        against corrosion.
      tags:
      - calcs
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/FastenerRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Outcome'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/calcs/fastener-distances/:
    post:
      operationId: calcs_fastener_distances_create
      description: Spacings, end and edge distances in sound wood (EN 1995-1-1 Tables
        8.2 to 8.9).
      tags:
      - calcs
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/FastenerDistancesRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Outcome'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/calcs/footbridge-vibration/:
    post:
      operationId: calcs_footbridge_vibration_create
      description: Natural frequency of a footbridge, and its accelerations against
        comfort limits.
      tags:
      - calcs
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/FootbridgeRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Outcome'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/calcs/frame-rating/:
    post:
      operationId: calcs_frame_rating_create
      description: Rating factor, posting and permit of a bridge of two equal frames,
        given node by node.
      tags:
      - calcs
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/FrameRatingRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Outcome'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/calcs/girder-rating/:
    post:
      operationId: calcs_girder_rating_create
      description: Rating factor, posting and permit of a bridge of timber girders,
        simple or continuous.
      tags:
      - calcs
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/GirderRatingRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Outcome'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/calcs/inspection-interval/:
    post:
      operationId: calcs_inspection_interval_create
      description: Date of the next principal inspection.
      tags:
      - calcs
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/InspectionIntervalRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Outcome'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/calcs/laminated-deck/:
    post:
      operationId: calcs_laminated_deck_create
      description: 'A laminated timber deck: effective width, strength, slip and butt
        joints (EN 1995-2).'
      tags:
      - calcs
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/LaminatedDeckRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Outcome'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/calcs/life-cycle-comparison/:
    post:
      operationId: calcs_life_cycle_comparison_create
      description: Life-cycle cost and CO2-equivalents of alternatives, renewed as
        their lives require.
      tags:
      - calcs
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/LifeCycleComparisonRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Outcome'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/calcs/life-cycle-cost/:
    post:
      operationId: calcs_life_cycle_cost_create
      description: The present value of costs that fall in different years.
      tags:
      - calcs
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/LifeCycleCostRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Outcome'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/calcs/measured-dose/:
    post:
      operationId: calcs_measured_dose_create
      description: Life in service of a timber component, from daily means of moisture
        and temperature.
      tags:
      - calcs
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/MeasuredDoseRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Outcome'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/calcs/moisture-profile/:
    post:
      operationId: calcs_moisture_profile_create
      description: Moisture at depth in softwood at the end of each day, from daily
        weather (DuraTB 5.3).
      tags:
      - calcs
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/MoistureProfileRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Outcome'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/calcs/nailed-joint/:
    post:
      operationId: calcs_nailed_joint_create
      description: Nails across the grain that join timber to timber, loaded sideways
        (EN 1995-1-1 8.3.1).
      tags:
      - calcs
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NailedJointRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Outcome'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/calcs/notched-support/:
    post:
      operationId: calcs_notched_support_create
      description: Shear at a support where the beam is notched (EN 1995-1-1 6.5.2).
      tags:
      - calcs
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NotchedSupportRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Outcome'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/calcs/onset-probability/:
    post:
      operationId: calcs_onset_probability_create
      description: Chance that decay has begun in a timber component, after its clean
        inspections.
      tags:
      - calcs
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/OnsetProbabilityRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Outcome'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/calcs/plane-frame/:
    post:
      operationId: calcs_plane_frame_create
      description: Forces, displacements and buckling of a plane frame of bars and
        beams.
      tags:
      - calcs
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PlaneFrameRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Outcome'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/calcs/prestress/:
    post:
      operationId: calcs_prestress_create
      description: Pre-stress of a laminated deck from its rod forces, and the date
        for re-stressing.
      tags:
      - calcs
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PrestressRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Outcome'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/calcs/rainflow/:
    post:
      operationId: calcs_rainflow_create
      description: Rainflow cycles of a series (ASTM E1049). A null splits the history.
      tags:
      - calcs
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RainflowRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Outcome'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/calcs/riveted-joint/:
    post:
      operationId: calcs_riveted_joint_create
      description: Shear and bearing of a riveted joint, on the plate that remains
        (EN 1993-1-8).
      tags:
      - calcs
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RivetedJointRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Outcome'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/calcs/service-life/:
    post:
      operationId: calcs_service_life_create
      description: Design service life of a timber component (DuraTB).
      tags:
      - calcs
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ServiceLifeRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Outcome'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/calcs/service-life-options/:
    post:
      operationId: calcs_service_life_options_create
      description: The changes that would bring a timber component to its required
        life.
      tags:
      - calcs
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ServiceLifeOptionsRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Outcome'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/calcs/site-dose/:
    post:
      operationId: calcs_site_dose_create
      description: Reference dose of a site in northern Europe, assumed from its position.
      tags:
      - calcs
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SiteDoseRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Outcome'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/calcs/steel-equivalent-fatigue/:
    post:
      operationId: calcs_steel_equivalent_fatigue_create
      description: Fatigue check of a steel detail by damage equivalence factors (EN
        1993-2).
      tags:
      - calcs
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SteelEquivalenceRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Outcome'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/calcs/steel-fatigue/:
    post:
      operationId: calcs_steel_fatigue_create
      description: Miner sum of a steel detail (EN 1993-1-9).
      tags:
      - calcs
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SteelFatigueRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Outcome'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/calcs/steel-fatigue-life/:
    post:
      operationId: calcs_steel_fatigue_life_create
      description: Fatigue life of a steel detail, from a spectrum or from lorries
        on an influence line.
      tags:
      - calcs
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SteelLifeRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Outcome'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/calcs/steel-girder-rating/:
    post:
      operationId: calcs_steel_girder_rating_create
      description: Rating factor, posting and permit of a bridge of steel I-girders,
        simple or continuous.
      tags:
      - calcs
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SteelGirderRatingRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Outcome'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/calcs/steel-section/:
    post:
      operationId: calcs_steel_section_create
      description: Class, strength and stability of a steel I-section, as it remains
        (EN 1993-2).
      tags:
      - calcs
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SteelSectionRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Outcome'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/calcs/steel-service/:
    post:
      operationId: calcs_steel_service_create
      description: Service stress limits and web breathing of a steel member (EN 1993-2).
      tags:
      - calcs
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SteelServiceRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Outcome'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/calcs/tapered-beam/:
    post:
      operationId: calcs_tapered_beam_create
      description: A section of a beam with one edge cut at an angle to the grain
        (EN 1995-1-1 6.4.2).
      tags:
      - calcs
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TaperedBeamRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Outcome'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/calcs/timber-beam/:
    post:
      operationId: calcs_timber_beam_create
      description: 'Load rating of a timber beam: as built, as inspected, and the
        heaviest vehicle it carries.'
      tags:
      - calcs
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TimberBeamRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Outcome'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/calcs/timber-concrete/:
    post:
      operationId: calcs_timber_concrete_create
      description: A timber beam that acts with a concrete slab, new and after creep
        (EN 1995-1-1 Annex B).
      tags:
      - calcs
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TimberConcreteRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Outcome'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/calcs/timber-concrete-rating/:
    post:
      operationId: calcs_timber_concrete_rating_create
      description: Rating factor, posting and permit of a bridge of timber girders
        that act with their slab.
      tags:
      - calcs
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TimberConcreteRatingRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Outcome'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/calcs/timber-fatigue/:
    post:
      operationId: calcs_timber_fatigue_create
      description: Miner sum of a timber member or joint (EN 1995-2 Annex A).
      tags:
      - calcs
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TimberFatigueRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Outcome'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/calcs/timber-fatigue-check/:
    post:
      operationId: calcs_timber_fatigue_check_create
      description: The κ screen and the k_fat check of timber at one stress range
        (EN 1995-2 Annex A).
      tags:
      - calcs
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TimberFatigueCheckRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Outcome'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/calcs/timber-fatigue-life/:
    post:
      operationId: calcs_timber_fatigue_life_create
      description: Fatigue life of a timber detail, from a spectrum or from lorries
        on an influence line.
      tags:
      - calcs
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TimberLifeRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Outcome'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/calcs/timber-fire/:
    post:
      operationId: calcs_timber_fire_create
      description: A timber section after a standard fire, under the actions in that
        fire (EN 1995-1-2).
      tags:
      - calcs
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TimberFireRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Outcome'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/calcs/timber-joint/:
    post:
      operationId: calcs_timber_joint_create
      description: Bolts or dowels that join timber to timber (EN 1995-1-1 8.2.2).
      tags:
      - calcs
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TimberJointRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Outcome'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/calcs/timber-section/:
    post:
      operationId: calcs_timber_section_create
      description: Strength and stability of a timber section, as it remains (EN 1995-1-1).
      tags:
      - calcs
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TimberSectionRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Outcome'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/calcs/truss-rating/:
    post:
      operationId: calcs_truss_rating_create
      description: Rating factor, posting and permit of a king-post, Pratt, Howe or
        Warren truss bridge.
      tags:
      - calcs
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TrussRatingRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Outcome'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/calcs/weather-dose/:
    post:
      operationId: calcs_weather_dose_create
      description: Reference dose of a site from daily weather. A day that was not
        measured is null.
      tags:
      - calcs
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/WeatherDoseRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Outcome'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/calcs/withdrawal/:
    post:
      operationId: calcs_withdrawal_create
      description: Withdrawal of screws and threaded rods (EN 1995-1-1 8.7.2, DuraTB
        3.5.2).
      tags:
      - calcs
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/WithdrawalRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Outcome'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/calibrations/:
    get:
      operationId: calibrations_list
      parameters:
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      - in: query
        name: sensor
        schema:
          type: string
          format: uuid
      tags:
      - calibrations
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedCalibrationList'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    post:
      operationId: calibrations_create
      tags:
      - calibrations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CalibrationRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Calibration'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/calibrations/{id}/:
    get:
      operationId: calibrations_retrieve
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - calibrations
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Calibration'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    delete:
      operationId: calibrations_destroy
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - calibrations
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/care/:
    get:
      operationId: care_list
      parameters:
      - in: query
        name: bridge
        schema:
          type: string
          format: uuid
      - in: query
        name: component
        schema:
          type: string
          format: uuid
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      - in: query
        name: task
        schema:
          type: string
          x-spec-enum-id: 398253b2b89347c9
          enum:
          - cleaning
          - deck_renewal
          - paint
          - railing_renewal
          - restressing
          - sheltered_paint
          - vegetation
        description: |-
          * `cleaning` - Cleaning
          * `vegetation` - Vegetation
          * `paint` - Paint
          * `sheltered_paint` - Sheltered paint
          * `restressing` - Restressing
          * `deck_renewal` - Deck renewal
          * `railing_renewal` - Railing renewal
      tags:
      - care
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedCareList'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    post:
      operationId: care_create
      tags:
      - care
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CareRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Care'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/care/{id}/:
    get:
      operationId: care_retrieve
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - care
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Care'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    put:
      operationId: care_update
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - care
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CareRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Care'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    patch:
      operationId: care_partial_update
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - care
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedCareRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Care'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    delete:
      operationId: care_destroy
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - care
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/care/usual/:
    post:
      operationId: care_usual_create
      description: Gives bridges the care that DuraTB recommends for their components.
      tags:
      - care
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/UsualCareRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CareAdded'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/component-changes/:
    get:
      operationId: component_changes_list
      description: The entries of histories, oldest first. Deleting a dated one takes
        the change back.
      parameters:
      - in: query
        name: component
        schema:
          type: string
          format: uuid
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      tags:
      - component-changes
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedComponentChangeList'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/component-changes/{id}/:
    get:
      operationId: component_changes_retrieve
      description: The entries of histories, oldest first. Deleting a dated one takes
        the change back.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - component-changes
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ComponentChange'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    delete:
      operationId: component_changes_destroy
      description: The entries of histories, oldest first. Deleting a dated one takes
        the change back.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - component-changes
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/components/:
    get:
      operationId: components_list
      description: '`store` takes the record and its Edit.'
      parameters:
      - in: query
        name: assumed
        schema:
          type: boolean
          title: The inputs are assumed
          enum:
          - 'false'
          - 'true'
        description: |-
          The inputs are a template's, and no engineer has confirmed them.

          * `true` - true
          * `false` - false
      - in: query
        name: bridge
        schema:
          type: string
          format: uuid
      - in: query
        name: changed_since
        schema:
          type: string
          format: date-time
      - in: query
        name: code
        schema:
          type: string
      - in: query
        name: kind
        schema:
          type: string
          x-spec-enum-id: 51048a74f698260d
          enum:
          - abutment
          - arch
          - beam
          - bearing
          - bracing
          - cladding
          - connection
          - cross_beam
          - deck
          - drainage
          - hanger
          - joint
          - other
          - pier
          - prestressing
          - railing
          - substructure
          - superstructure
          - surfacing
          - truss_member
        description: |-
          * `superstructure` - Superstructure
          * `deck` - Deck
          * `beam` - Beam
          * `cross_beam` - Cross beam
          * `truss_member` - Truss member
          * `arch` - Arch
          * `hanger` - Hanger
          * `bracing` - Bracing
          * `connection` - Connection
          * `prestressing` - Prestressing
          * `bearing` - Bearing
          * `substructure` - Substructure
          * `abutment` - Abutment
          * `pier` - Pier
          * `railing` - Railing
          * `cladding` - Cladding
          * `surfacing` - Surfacing
          * `joint` - Joint
          * `drainage` - Drainage
          * `other` - Other
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: material
        schema:
          type: string
          x-spec-enum-id: dff51142f3672f02
          enum:
          - concrete
          - masonry
          - other
          - other_metal
          - prestressed_concrete
          - steel
          - timber
          - timber_concrete
        description: |-
          * `timber` - Timber
          * `steel` - Steel
          * `concrete` - Concrete
          * `prestressed_concrete` - Prestressed concrete
          * `timber_concrete` - Timber and concrete
          * `masonry` - Masonry
          * `other_metal` - Other metal
          * `other` - Other
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      - in: query
        name: parent
        schema:
          type: string
          format: uuid
      tags:
      - components
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedComponentList'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    post:
      operationId: components_create
      description: '`store` takes the record and its Edit.'
      tags:
      - components
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ComponentRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Component'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/components/{id}/:
    get:
      operationId: components_retrieve
      description: '`store` takes the record and its Edit.'
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - components
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Component'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    put:
      operationId: components_update
      description: '`store` takes the record and its Edit.'
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - components
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ComponentRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Component'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    patch:
      operationId: components_partial_update
      description: '`store` takes the record and its Edit.'
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - components
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedComponentRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Component'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    delete:
      operationId: components_destroy
      description: '`store` takes the record and its Edit.'
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - components
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/components/{id}/confirm/:
    post:
      operationId: components_confirm_create
      description: Vouch for the inputs that a template assumed.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - components
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Component'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/components/{id}/dose-curve/:
    get:
      operationId: components_dose_curve_retrieve
      description: Further routes under `components/{id}/`.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - components
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/components/{id}/evidence/:
    get:
      operationId: components_evidence_retrieve
      description: 'For each stretch of days: what is known of its moisture, from
        where, and what it adds.'
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - components
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Evidence'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/components/{id}/fatigue-curves/:
    get:
      operationId: components_fatigue_curves_retrieve
      description: A year's spectrum, the S-N curve, each lorry's share, and damage
        over time.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - components
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/components/{id}/fatigue-what-if/:
    post:
      operationId: components_fatigue_what_if_create
      description: The life with another traffic growth, or with a weight limit. Nothing
        is stored.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - components
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TrafficChangeRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/components/{id}/moisture-profile/:
    get:
      operationId: components_moisture_profile_retrieve
      description: Two years of modelled moisture through the component, and a deck's
        cupping.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - components
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ModelledProfile'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/components/{id}/onset-curve/:
    get:
      operationId: components_onset_curve_retrieve
      description: The chance that decay has begun, over time, with the inspections
        that changed it.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - components
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/components/{id}/what-if/:
    get:
      operationId: components_what_if_retrieve
      description: The changes that would reach the required life, with the life that
        each gives.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - components
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Outcome'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/components/export/:
    get:
      operationId: components_export_retrieve
      description: The filtered list as a file that imports again unchanged.
      parameters:
      - in: query
        name: assumed
        schema:
          type: boolean
          title: The inputs are assumed
          enum:
          - 'false'
          - 'true'
        description: |-
          The inputs are a template's, and no engineer has confirmed them.

          * `true` - true
          * `false` - false
      - in: query
        name: bridge
        schema:
          type: string
          format: uuid
      - in: query
        name: changed_since
        schema:
          type: string
          format: date-time
      - in: query
        name: code
        schema:
          type: string
      - in: query
        name: crs
        schema:
          type: string
        description: For gpkg and shp, as EPSG:3006.
      - in: query
        name: format
        schema:
          type: string
          enum:
          - csv
          - geojson
          - gpkg
          - shp
          - snbi
          - snbi-gaps
          - xlsx
          - xml
          default: csv
        description: 'Only for bridges: gpkg, shp, snbi and snbi-gaps. For elements:
          xml.'
      - in: query
        name: kind
        schema:
          type: string
          x-spec-enum-id: 51048a74f698260d
          enum:
          - abutment
          - arch
          - beam
          - bearing
          - bracing
          - cladding
          - connection
          - cross_beam
          - deck
          - drainage
          - hanger
          - joint
          - other
          - pier
          - prestressing
          - railing
          - substructure
          - superstructure
          - surfacing
          - truss_member
        description: |-
          * `superstructure` - Superstructure
          * `deck` - Deck
          * `beam` - Beam
          * `cross_beam` - Cross beam
          * `truss_member` - Truss member
          * `arch` - Arch
          * `hanger` - Hanger
          * `bracing` - Bracing
          * `connection` - Connection
          * `prestressing` - Prestressing
          * `bearing` - Bearing
          * `substructure` - Substructure
          * `abutment` - Abutment
          * `pier` - Pier
          * `railing` - Railing
          * `cladding` - Cladding
          * `surfacing` - Surfacing
          * `joint` - Joint
          * `drainage` - Drainage
          * `other` - Other
      - in: query
        name: material
        schema:
          type: string
          x-spec-enum-id: dff51142f3672f02
          enum:
          - concrete
          - masonry
          - other
          - other_metal
          - prestressed_concrete
          - steel
          - timber
          - timber_concrete
        description: |-
          * `timber` - Timber
          * `steel` - Steel
          * `concrete` - Concrete
          * `prestressed_concrete` - Prestressed concrete
          * `timber_concrete` - Timber and concrete
          * `masonry` - Masonry
          * `other_metal` - Other metal
          * `other` - Other
      - in: query
        name: parent
        schema:
          type: string
          format: uuid
      tags:
      - components
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
            application/geo+json:
              schema:
                type: object
                additionalProperties: {}
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/defects/:
    get:
      operationId: defects_list
      parameters:
      - in: query
        name: bridge
        schema:
          type: string
          format: uuid
      - in: query
        name: component
        schema:
          type: string
          format: uuid
      - in: query
        name: deficiency
        schema:
          type: string
          x-spec-enum-id: f832a1d310dd275f
          enum:
          - brown_rot
          - checks
          - corrosion
          - decay
          - fatigue_crack
          - flaking_paint
          - impact
          - lamination_slip
          - leak
          - loose_parts
          - other
          - plant_growth
          - scour
          - shrinkage
          - soft_rot
          - splitting
          - staining
          - swelling
          - vegetation
          - weathering
          - white_rot
        description: |-
          * `brown_rot` - Brown rot
          * `white_rot` - White rot
          * `soft_rot` - Soft rot
          * `staining` - Staining
          * `checks` - Checks
          * `splitting` - Splitting
          * `weathering` - Weathering
          * `swelling` - Swelling
          * `shrinkage` - Shrinkage
          * `plant_growth` - Plant or moss growth
          * `loose_parts` - Loose parts or fasteners
          * `flaking_paint` - Flaking paint
          * `decay` - Decay of unknown type
          * `corrosion` - Corrosion
          * `fatigue_crack` - Fatigue crack
          * `leak` - Leak
          * `impact` - Impact
          * `scour` - Scour
          * `lamination_slip` - Lamination slip
          * `vegetation` - Vegetation
          * `other` - Other
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      - in: query
        name: severity
        schema:
          type: string
          x-spec-enum-id: e88e28221543c897
          enum:
          - critical
          - high
          - low
          - medium
        description: |-
          As last rated.

          * `low` - Low
          * `medium` - Medium
          * `high` - High
          * `critical` - Critical
      - in: query
        name: state
        schema:
          type: string
          enum:
          - closed
          - open
        description: |-
          * `open` - open
          * `closed` - closed
      tags:
      - defects
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedDefectList'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/defects/{id}/:
    get:
      operationId: defects_retrieve
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - defects
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Defect'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/deliveries/:
    get:
      operationId: deliveries_list
      parameters:
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      - in: query
        name: recipient
        schema:
          type: string
      - in: query
        name: webhook
        schema:
          type: string
          format: uuid
      tags:
      - deliveries
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedMessageList'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/deliveries/{id}/:
    get:
      operationId: deliveries_retrieve
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - deliveries
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Message'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/deliveries/{id}/clear/:
    post:
      operationId: deliveries_clear_create
      description: Give it up if it still waits, and end the warning about what its
        receiver refused.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - deliveries
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Message'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/deliveries/{id}/retry/:
    post:
      operationId: deliveries_retry_create
      description: Do not wait for the next try, or try again a message that was given
        up.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - deliveries
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Message'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/documents/:
    get:
      operationId: documents_list
      parameters:
      - in: query
        name: bridge
        schema:
          type: string
          format: uuid
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      tags:
      - documents
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedDocumentList'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    post:
      operationId: documents_create
      tags:
      - documents
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/DocumentRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Document'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/documents/{id}/:
    get:
      operationId: documents_retrieve
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - documents
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Document'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    delete:
      operationId: documents_destroy
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - documents
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/documents/{id}/file/:
    get:
      operationId: documents_file_retrieve
      description: Always a download, so that an uploaded page can never run under
        Kingpost's address.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - documents
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/element-states/:
    get:
      operationId: element_states_list
      description: What registers said of each element's condition. They come in by
        import.
      parameters:
      - in: query
        name: component
        schema:
          type: string
          format: uuid
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      tags:
      - element-states
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedElementStateList'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/element-states/{id}/:
    get:
      operationId: element_states_retrieve
      description: What registers said of each element's condition. They come in by
        import.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - element-states
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ElementState'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    delete:
      operationId: element_states_destroy
      description: What registers said of each element's condition. They come in by
        import.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - element-states
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/elements/:
    get:
      operationId: elements_list
      parameters:
      - in: query
        name: bridge
        schema:
          type: string
          format: uuid
      - in: query
        name: element_number
        schema:
          type: integer
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      tags:
      - elements
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedElementList'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/elements/{id}/:
    get:
      operationId: elements_retrieve
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - elements
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Element'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/elements/export/:
    get:
      operationId: elements_export_retrieve
      description: The filtered list as a file that imports again unchanged.
      parameters:
      - in: query
        name: bridge
        schema:
          type: string
          format: uuid
      - in: query
        name: crs
        schema:
          type: string
        description: For gpkg and shp, as EPSG:3006.
      - in: query
        name: element_number
        schema:
          type: integer
      - in: query
        name: format
        schema:
          type: string
          enum:
          - csv
          - geojson
          - gpkg
          - shp
          - snbi
          - snbi-gaps
          - xlsx
          - xml
          default: csv
        description: 'Only for bridges: gpkg, shp, snbi and snbi-gaps. For elements:
          xml.'
      tags:
      - elements
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
            application/geo+json:
              schema:
                type: object
                additionalProperties: {}
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/exclusions/:
    get:
      operationId: exclusions_list
      parameters:
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      - in: query
        name: sensor
        schema:
          type: string
          format: uuid
      tags:
      - exclusions
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedExclusionList'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    post:
      operationId: exclusions_create
      tags:
      - exclusions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ExclusionRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Exclusion'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/exclusions/{id}/:
    get:
      operationId: exclusions_retrieve
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - exclusions
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Exclusion'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    delete:
      operationId: exclusions_destroy
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - exclusions
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/forecast/:
    get:
      operationId: forecast_retrieve
      description: How many bridges will be poor at the end of each year, if nothing
        is repaired.
      tags:
      - forecast
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StockForecast'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/forecast/export/:
    get:
      operationId: forecast_export_retrieve
      tags:
      - forecast
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/imports/:
    get:
      operationId: imports_list
      parameters:
      - in: query
        name: kind
        schema:
          type: string
          x-spec-enum-id: 6773a9c68f27ef64
          enum:
          - bridges
          - components
          - elements
          - inspections
          - readings
          - sensors
          - spectra
          - strain
          - vehicles
          - weather
        description: |-
          * `bridges` - Bridges
          * `components` - Components
          * `elements` - Elements
          * `sensors` - Sensors
          * `readings` - Readings
          * `strain` - Strain
          * `spectra` - Spectra
          * `vehicles` - Vehicles
          * `weather` - Weather
          * `inspections` - Inspections
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      - in: query
        name: status
        schema:
          type: string
          x-spec-enum-id: 274a3e87f77dcb47
          enum:
          - done
          - draft
          - failed
          - queued
          - running
        description: |-
          * `draft` - Draft
          * `queued` - Queued
          * `running` - Running
          * `done` - Done
          * `failed` - Failed
      tags:
      - imports
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedImportList'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    post:
      operationId: imports_create
      description: Upload a file. A worker imports it; follow `status` and `progress_percent`.
      tags:
      - imports
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/UploadRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Import'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/imports/{id}/:
    get:
      operationId: imports_retrieve
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - imports
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Import'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/imports/{id}/apply/:
    post:
      operationId: imports_apply_create
      description: Import the file of a draft, of a dry run, or of an import that
        bad rows stopped.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - imports
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/ApplicationRequest'
          application/json:
            schema:
              $ref: '#/components/schemas/ApplicationRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Import'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/imports/{id}/preview/:
    get:
      operationId: imports_preview_retrieve
      description: How the file is understood under the import's options, from some
        of its rows.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - imports
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Preview'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    post:
      operationId: imports_preview_create
      description: Replace the options of a draft, a dry run or a failed import, and
        preview it again.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - imports
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/DraftOptionsRequest'
          application/json:
            schema:
              $ref: '#/components/schemas/DraftOptionsRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Preview'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/imports/{id}/rejected/:
    get:
      operationId: imports_rejected_retrieve
      description: The rejected rows as they were written, each with its cause. Kept
        for 7 days.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - imports
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
                format: binary
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/imports/preview/:
    post:
      operationId: imports_draft_create
      description: Upload a file as a draft, and see how it is understood. No record
        is stored.
      tags:
      - imports
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/DraftUploadRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Preview'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/inspection-plan/:
    get:
      operationId: inspection_plan_list
      description: One entry for each bridge, under the bridge's id, the earliest
        first.
      parameters:
      - in: query
        name: assignee
        schema:
          type: string
      - in: query
        name: bridge
        schema:
          type: string
          format: uuid
      - in: query
        name: code
        schema:
          type: string
      - in: query
        name: due_before
        schema:
          type: string
          format: date
      - in: query
        name: governing_rule
        schema:
          type: string
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      - in: query
        name: series
        schema:
          enum:
          - fracture_critical
          - special
          - underwater
        description: |-
          The next fracture-critical, underwater and special inspections.

          * `fracture_critical` - fracture-critical
          * `underwater` - underwater
          * `special` - special
      - in: query
        name: show
        schema:
          type: string
          enum:
          - due_soon
          - never_inspected
          - not_assessed
          - overdue
          - routine_overdue
          - special_due_soon
          - special_overdue
        description: |-
          * `overdue` - overdue
          * `due_soon` - due_soon
          * `special_overdue` - special_overdue
          * `special_due_soon` - special_due_soon
          * `routine_overdue` - routine_overdue
          * `never_inspected` - never_inspected
          * `not_assessed` - not_assessed
      - in: query
        name: special_due_before
        schema:
          type: string
          format: date
      tags:
      - inspection-plan
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedPlanList'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/inspection-plan/{bridge}/:
    get:
      operationId: inspection_plan_retrieve
      description: One entry for each bridge, under the bridge's id, the earliest
        first.
      parameters:
      - in: path
        name: bridge
        schema:
          type: string
          format: uuid
        description: A unique value identifying this inspection plan.
        required: true
      tags:
      - inspection-plan
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Plan'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    patch:
      operationId: inspection_plan_partial_update
      description: Assign the inspection, or override its date.
      parameters:
      - in: path
        name: bridge
        schema:
          type: string
          format: uuid
        description: A unique value identifying this inspection plan.
        required: true
      tags:
      - inspection-plan
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedArrangementRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Plan'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/inspection-plan/calendar/:
    get:
      operationId: inspection_plan_calendar_retrieve
      description: One entry for each bridge, under the bridge's id, the earliest
        first.
      parameters:
      - in: query
        name: assignee
        schema:
          type: string
      - in: query
        name: bridge
        schema:
          type: string
          format: uuid
      - in: query
        name: code
        schema:
          type: string
      - in: query
        name: due_before
        schema:
          type: string
          format: date
      - in: query
        name: governing_rule
        schema:
          type: string
      - in: query
        name: series
        schema:
          enum:
          - fracture_critical
          - special
          - underwater
        description: |-
          The next fracture-critical, underwater and special inspections.

          * `fracture_critical` - fracture-critical
          * `underwater` - underwater
          * `special` - special
      - in: query
        name: show
        schema:
          type: string
          enum:
          - due_soon
          - never_inspected
          - not_assessed
          - overdue
          - routine_overdue
          - special_due_soon
          - special_overdue
        description: |-
          * `overdue` - overdue
          * `due_soon` - due_soon
          * `special_overdue` - special_overdue
          * `special_due_soon` - special_due_soon
          * `routine_overdue` - routine_overdue
          * `never_inspected` - never_inspected
          * `not_assessed` - not_assessed
      - in: query
        name: special_due_before
        schema:
          type: string
          format: date
      tags:
      - inspection-plan
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            text/calendar:
              schema:
                type: string
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/inspection-plan/calendar-link/:
    get:
      operationId: inspection_plan_calendar_link_retrieve
      description: A secret address that a calendar program can subscribe to.
      parameters:
      - in: query
        name: assignee
        schema:
          type: string
      tags:
      - inspection-plan
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/inspections/:
    get:
      operationId: inspections_list
      description: Every answer has an ETag. Send it as If-Match, and a change made
        meanwhile gives a 412.
      parameters:
      - in: query
        name: bridge
        schema:
          type: string
          format: uuid
      - in: query
        name: changed_since
        schema:
          type: string
          format: date-time
      - in: query
        name: inspected_from
        schema:
          type: string
          format: date
      - in: query
        name: inspected_to
        schema:
          type: string
          format: date
      - in: query
        name: kind
        schema:
          type: string
          x-spec-enum-id: e9ef9524cddc7bfb
          enum:
          - fracture_critical
          - principal
          - routine
          - special
          - underwater
        description: |-
          * `routine` - Routine
          * `principal` - Principal
          * `special` - Special
          * `fracture_critical` - Fracture-critical
          * `underwater` - Underwater
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      - in: query
        name: severity
        schema:
          type: string
          x-spec-enum-id: e88e28221543c897
          enum:
          - critical
          - high
          - low
          - medium
        description: |-
          * `low` - Low
          * `medium` - Medium
          * `high` - High
          * `critical` - Critical
      - in: query
        name: status
        schema:
          type: string
          x-spec-enum-id: 81ae1b4d5fae8e9e
          enum:
          - approved
          - draft
          - returned
          - submitted
        description: |-
          * `draft` - Draft
          * `submitted` - Submitted
          * `approved` - Approved
          * `returned` - Returned
      tags:
      - inspections
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedInspectionList'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    post:
      operationId: inspections_create
      description: A whole visit. An identical replay answers 200; other content under
        its id, 409.
      tags:
      - inspections
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/InspectionRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Inspection'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/inspections/{id}/:
    get:
      operationId: inspections_retrieve
      description: Every answer has an ETag. Send it as If-Match, and a change made
        meanwhile gives a 412.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - inspections
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Inspection'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    put:
      operationId: inspections_update
      description: A list of findings or of measurements, if it is sent, replaces
        the stored one.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - inspections
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/InspectionRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Inspection'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    patch:
      operationId: inspections_partial_update
      description: Every answer has an ETag. Send it as If-Match, and a change made
        meanwhile gives a 412.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - inspections
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedInspectionRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Inspection'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    delete:
      operationId: inspections_destroy
      description: Every answer has an ETag. Send it as If-Match, and a change made
        meanwhile gives a 412.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - inspections
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/inspections/{id}/amend/:
    post:
      operationId: inspections_amend_create
      description: A draft copy of an approved inspection, which replaces it once
        it is approved.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - inspections
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AmendmentRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Inspection'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/inspections/{id}/approve/:
    post:
      operationId: inspections_approve_create
      description: Every answer has an ETag. Send it as If-Match, and a change made
        meanwhile gives a 412.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - inspections
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Inspection'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/inspections/{id}/photos/:
    post:
      operationId: inspections_photos_create
      description: Add a photo. The same one sent again answers 200.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - inspections
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/PhotoUploadRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Photo'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/inspections/{id}/report/:
    get:
      operationId: inspections_report_retrieve
      description: Once the visit is approved, the same file every time.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      - in: query
        name: working_copy
        schema:
          type: boolean
          default: false
        description: Made from today's records, with the photos that came later.
      tags:
      - inspections
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/inspections/{id}/return/:
    post:
      operationId: inspections_return_create
      description: Every answer has an ETag. Send it as If-Match, and a change made
        meanwhile gives a 412.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - inspections
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReasonRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Inspection'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/inspections/{id}/submit/:
    post:
      operationId: inspections_submit_create
      description: Every answer has an ETag. Send it as If-Match, and a change made
        meanwhile gives a 412.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - inspections
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Inspection'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/inspections/export/:
    get:
      operationId: inspections_export_retrieve
      description: The filtered list as a file that imports again unchanged.
      parameters:
      - in: query
        name: bridge
        schema:
          type: string
          format: uuid
      - in: query
        name: changed_since
        schema:
          type: string
          format: date-time
      - in: query
        name: crs
        schema:
          type: string
        description: For gpkg and shp, as EPSG:3006.
      - in: query
        name: format
        schema:
          type: string
          enum:
          - csv
          - geojson
          - gpkg
          - shp
          - snbi
          - snbi-gaps
          - xlsx
          - xml
          default: csv
        description: 'Only for bridges: gpkg, shp, snbi and snbi-gaps. For elements:
          xml.'
      - in: query
        name: inspected_from
        schema:
          type: string
          format: date
      - in: query
        name: inspected_to
        schema:
          type: string
          format: date
      - in: query
        name: kind
        schema:
          type: string
          x-spec-enum-id: e9ef9524cddc7bfb
          enum:
          - fracture_critical
          - principal
          - routine
          - special
          - underwater
        description: |-
          * `routine` - Routine
          * `principal` - Principal
          * `special` - Special
          * `fracture_critical` - Fracture-critical
          * `underwater` - Underwater
      - in: query
        name: severity
        schema:
          type: string
          x-spec-enum-id: e88e28221543c897
          enum:
          - critical
          - high
          - low
          - medium
        description: |-
          * `low` - Low
          * `medium` - Medium
          * `high` - High
          * `critical` - Critical
      - in: query
        name: status
        schema:
          type: string
          x-spec-enum-id: 81ae1b4d5fae8e9e
          enum:
          - approved
          - draft
          - returned
          - submitted
        description: |-
          * `draft` - Draft
          * `submitted` - Submitted
          * `approved` - Approved
          * `returned` - Returned
      tags:
      - inspections
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
            application/geo+json:
              schema:
                type: object
                additionalProperties: {}
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/life-cycle/:
    post:
      operationId: life_cycle_create
      description: Cost and CO2-equivalents of one bridge, or of several side by side.
        Nothing is stored.
      tags:
      - life-cycle
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/LifeCycleQuestionRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Outcome'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/life-cycle/export/:
    post:
      operationId: life_cycle_export_create
      description: Cost and CO2-equivalents of one bridge, or of several side by side.
        Nothing is stored.
      tags:
      - life-cycle
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/LifeCycleQuestionRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/mappings/:
    get:
      operationId: mappings_list
      parameters:
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      tags:
      - mappings
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedMappingList'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    post:
      operationId: mappings_create
      tags:
      - mappings
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/MappingRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Mapping'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/mappings/{id}/:
    get:
      operationId: mappings_retrieve
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - mappings
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Mapping'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    put:
      operationId: mappings_update
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - mappings
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/MappingRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Mapping'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    patch:
      operationId: mappings_partial_update
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - mappings
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedMappingRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Mapping'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    delete:
      operationId: mappings_destroy
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - mappings
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/offset-resets/:
    get:
      operationId: offset_resets_list
      description: From each one's day, the leak warning measures a probe's offset
        from the model afresh.
      parameters:
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      - in: query
        name: sensor
        schema:
          type: string
          format: uuid
      tags:
      - offset-resets
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedOffsetResetList'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    post:
      operationId: offset_resets_create
      description: From each one's day, the leak warning measures a probe's offset
        from the model afresh.
      tags:
      - offset-resets
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/OffsetResetRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OffsetReset'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/offset-resets/{id}/:
    get:
      operationId: offset_resets_retrieve
      description: From each one's day, the leak warning measures a probe's offset
        from the model afresh.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - offset-resets
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OffsetReset'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    delete:
      operationId: offset_resets_destroy
      description: From each one's day, the leak warning measures a probe's offset
        from the model afresh.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - offset-resets
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/people/:
    get:
      operationId: people_list
      parameters:
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      - in: query
        name: role
        schema:
          type: string
          x-spec-enum-id: 88074227295a23ed
          enum:
          - admin
          - engineer
          - inspector
          - viewer
        description: |-
          * `viewer` - Viewer
          * `inspector` - Inspector
          * `engineer` - Engineer
          * `admin` - Admin
      - in: query
        name: username
        schema:
          type: string
      tags:
      - people
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedPersonList'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    post:
      operationId: people_create
      tags:
      - people
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PersonRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PersonWithPassword'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/people/{id}/:
    get:
      operationId: people_retrieve
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - people
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Person'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    put:
      operationId: people_update
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - people
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PersonRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Person'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    patch:
      operationId: people_partial_update
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - people
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedPersonRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Person'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    delete:
      operationId: people_destroy
      description: Ends the person's role, waiting mail and assignments in this authority.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - people
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Removal'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/people/{id}/reset-password/:
    post:
      operationId: people_reset_password_create
      description: Gives a new password, and ends the person's sessions and calendar
        links.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - people
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PersonWithPassword'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/permits/:
    get:
      operationId: permits_list
      description: Whether a vehicle may cross each bridge of a route. "Not assessed"
        is never a yes.
      parameters:
      - in: query
        name: allowed
        schema:
          type: boolean
          enum:
          - 'false'
          - 'true'
        description: |-
          * `true` - true
          * `false` - false
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      - in: query
        name: reference
        schema:
          type: string
      tags:
      - permits
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedPermitList'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    post:
      operationId: permits_create
      description: A long route gets 202, and `allowed` is false until a job has set
        `answered_at`.
      tags:
      - permits
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PermitRequestRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Permit'
          description: ''
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Permit'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/permits/{id}/:
    get:
      operationId: permits_retrieve
      description: Whether a vehicle may cross each bridge of a route. "Not assessed"
        is never a yes.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - permits
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PermitDetail'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    delete:
      operationId: permits_destroy
      description: Only one that is not signed.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - permits
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/permits/{id}/report/:
    get:
      operationId: permits_report_retrieve
      description: Whether a vehicle may cross each bridge of a route. "Not assessed"
        is never a yes.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - permits
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/permits/{id}/sign/:
    post:
      operationId: permits_sign_create
      description: Refused unless it is allowed and still up to date.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - permits
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Permit'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/photos/:
    get:
      operationId: photos_list
      parameters:
      - in: query
        name: finding
        schema:
          type: string
          format: uuid
      - in: query
        name: inspection
        schema:
          type: string
          format: uuid
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      tags:
      - photos
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedPhotoList'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/photos/{id}/:
    get:
      operationId: photos_retrieve
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - photos
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Photo'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    delete:
      operationId: photos_destroy
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - photos
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/photos/{id}/image/:
    get:
      operationId: photos_image_retrieve
      description: Upright, at most 2,560 pixels long, with no camera data.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - photos
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            image/jpeg:
              schema:
                type: string
                format: binary
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/photos/{id}/original/:
    get:
      operationId: photos_original_retrieve
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - photos
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            image/*:
              schema:
                type: string
                format: binary
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/photos/{id}/thumbnail/:
    get:
      operationId: photos_thumbnail_retrieve
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - photos
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            image/jpeg:
              schema:
                type: string
                format: binary
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/ratings/:
    get:
      operationId: ratings_list
      parameters:
      - in: query
        name: bridge
        schema:
          type: string
          format: uuid
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      - in: query
        name: source
        schema:
          type: string
          x-spec-enum-id: 628168af54db5f59
          enum:
          - inspection
          - register
        description: |-
          * `inspection` - Inspection
          * `register` - Register
      tags:
      - ratings
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedRatingList'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    post:
      operationId: ratings_create
      tags:
      - ratings
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RatingRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Rating'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/ratings/{id}/:
    get:
      operationId: ratings_retrieve
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - ratings
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Rating'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    delete:
      operationId: ratings_destroy
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - ratings
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/readings/:
    get:
      operationId: readings_retrieve
      description: One sensor's readings, oldest first. Rain is summed in a bucket,
        the rest averaged.
      parameters:
      - in: query
        name: bucket
        schema:
          enum:
          - hour
          - day
          type: string
          x-spec-enum-id: c92e3238d086f6e2
          minLength: 1
        description: |-
          * `hour` - hour
          * `day` - day
      - in: query
        name: cursor
        schema:
          type: integer
          maximum: 32503680000000000
          minimum: -30610224000000000
          format: int64
      - in: query
        name: format
        schema:
          enum:
          - json
          - csv
          type: string
          x-spec-enum-id: 2d1a7513ddee4786
          default: json
          minLength: 1
        description: |-
          CSV is unpaged.

          * `json` - json
          * `csv` - csv
      - in: query
        name: from
        schema:
          type: string
          format: date-time
        description: From this time or date on.
      - in: query
        name: limit
        schema:
          type: integer
          maximum: 1000
          minimum: 1
          default: 1000
      - in: query
        name: sensor
        schema:
          type: string
          minLength: 1
        description: The sensor's code.
        required: true
      - in: query
        name: to
        schema:
          type: string
          format: date-time
        description: Before this time, or through this date.
      tags:
      - readings
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SeriesPage'
            text/csv:
              schema:
                type: string
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    post:
      operationId: readings_create
      description: A JSON list, SenML, an uplink of The Things Stack or ChirpStack,
        or any table.
      parameters:
      - in: query
        name: column_unit
        schema:
          type: array
          items:
            type: string
            minLength: 1
        description: FIELD=UNIT, once for each.
      - in: query
        name: date_order
        schema:
          enum:
          - dmy
          - mdy
          - ymd
          type: string
          x-spec-enum-id: e0190e9ad4f2d0de
          minLength: 1
        description: |-
          * `dmy` - dmy
          * `mdy` - mdy
          * `ymd` - ymd
      - in: query
        name: decimal
        schema:
          enum:
          - point
          - comma
          type: string
          x-spec-enum-id: cc35b426fc136a48
          minLength: 1
        description: |-
          * `point` - point
          * `comma` - comma
      - in: query
        name: dry_run
        schema:
          type: boolean
      - in: query
        name: encoding
        schema:
          type: string
          minLength: 1
      - in: query
        name: event
        schema:
          type: string
        description: Added by ChirpStack.
      - in: query
        name: force_timezone
        schema:
          type: boolean
      - in: query
        name: header_row
        schema:
          type: integer
        description: From 1. With none, 0.
      - in: query
        name: ignore
        schema:
          type: array
          items:
            type: string
            minLength: 1
        description: Columns that are not read.
      - in: query
        name: map
        schema:
          type: array
          items:
            type: string
            minLength: 1
        description: FIELD=COLUMN, once for each.
      - in: query
        name: mapping
        schema:
          type: string
          minLength: 1
        description: A saved mapping's name.
      - in: query
        name: missing
        schema:
          type: array
          items:
            type: string
            minLength: 1
        description: Marks of a missing value.
      - in: query
        name: overwrite
        schema:
          type: boolean
      - in: query
        name: separator
        schema:
          type: string
          minLength: 1
      - in: query
        name: sheet
        schema:
          type: string
          minLength: 1
      - in: query
        name: time_format
        schema:
          type: string
          minLength: 1
        description: As %d.%m.%Y %H:%M.
      - in: query
        name: timezone
        schema:
          type: string
          minLength: 1
      - in: query
        name: translate
        schema:
          type: array
          items:
            type: string
            minLength: 1
        description: FIELD:THEIRS=OURS, once for each.
      tags:
      - readings
      requestBody:
        content:
          application/json:
            schema:
              type: array
              items:
                $ref: '#/components/schemas/ReadingRequest'
          application/senml+json:
            schema: {}
          text/csv:
            schema:
              type: string
              format: binary
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/IngestReport'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/reality-check/:
    get:
      operationId: reality_check_retrieve
      description: Predicted against observed decay in the stock, unsafe misses first,
        with scores.
      tags:
      - reality-check
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/replacements/:
    get:
      operationId: replacements_list
      parameters:
      - in: query
        name: component
        schema:
          type: string
          format: uuid
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      tags:
      - replacements
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedReplacementList'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    post:
      operationId: replacements_create
      tags:
      - replacements
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReplacementRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Replacement'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/replacements/{id}/:
    get:
      operationId: replacements_retrieve
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - replacements
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Replacement'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    delete:
      operationId: replacements_destroy
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - replacements
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/reports/:
    get:
      operationId: reports_list
      description: POST issues today's report of a bridge. An issued report cannot
        be changed or deleted.
      parameters:
      - in: query
        name: bridge
        schema:
          type: string
          format: uuid
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      tags:
      - reports
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedIssuedReportList'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    post:
      operationId: reports_create
      description: POST issues today's report of a bridge. An issued report cannot
        be changed or deleted.
      tags:
      - reports
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/IssuedReportRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/IssuedReport'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/reports/{id}/:
    get:
      operationId: reports_retrieve
      description: POST issues today's report of a bridge. An issued report cannot
        be changed or deleted.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - reports
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/IssuedReport'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/reports/{id}/file/:
    get:
      operationId: reports_file_retrieve
      description: The PDF, byte for byte as it was issued.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - reports
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/results/:
    get:
      operationId: results_list
      description: Each result as it stood on the days on which its answer changed,
        newest first.
      parameters:
      - in: query
        name: bridge
        schema:
          type: string
          format: uuid
      - in: query
        name: component
        schema:
          type: string
          format: uuid
      - in: query
        name: kind
        schema:
          type: string
          x-spec-enum-id: 9b6443efc77638b8
          enum:
          - capacity
          - fatigue
          - inspection
          - prestress
          - rating
          - service_life
        description: |-
          * `service_life` - Service life
          * `fatigue` - Fatigue
          * `capacity` - Capacity
          * `prestress` - Pre-stress
          * `inspection` - Inspection
          * `rating` - Load rating
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      tags:
      - results
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedPastResultList'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/results/{id}/:
    get:
      operationId: results_retrieve
      description: Each result as it stood on the days on which its answer changed,
        newest first.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - results
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PastResult'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/results/{id}/compare/:
    get:
      operationId: results_compare_retrieve
      description: 'Why the date moved: the inputs and steps that differ between two
        results.'
      parameters:
      - in: query
        name: earlier
        schema:
          type: string
          format: uuid
        description: 'Left out: the result before it.'
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - results
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/results/{id}/sheet/:
    get:
      operationId: results_sheet_retrieve
      description: Each result as it stood on the days on which its answer changed,
        newest first.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - results
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Sheet'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/scenario-lines/:
    get:
      operationId: scenario_lines_list
      parameters:
      - in: query
        name: critical
        schema:
          type: boolean
          enum:
          - 'false'
          - 'true'
        description: |-
          * `true` - true
          * `false` - false
      - in: query
        name: item
        schema:
          type: string
          format: uuid
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      - in: query
        name: scenario
        schema:
          type: string
          format: uuid
      - in: query
        name: year
        schema:
          type: integer
      tags:
      - scenario-lines
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedScenarioLineList'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/scenario-lines/{id}/:
    get:
      operationId: scenario_lines_retrieve
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - scenario-lines
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ScenarioLine'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/scenario-lines/export/:
    get:
      operationId: scenario_lines_export_retrieve
      description: The filtered list as a file that imports again unchanged.
      parameters:
      - in: query
        name: critical
        schema:
          type: boolean
          enum:
          - 'false'
          - 'true'
        description: |-
          * `true` - true
          * `false` - false
      - in: query
        name: crs
        schema:
          type: string
        description: For gpkg and shp, as EPSG:3006.
      - in: query
        name: format
        schema:
          type: string
          enum:
          - csv
          - geojson
          - gpkg
          - shp
          - snbi
          - snbi-gaps
          - xlsx
          - xml
          default: csv
        description: 'Only for bridges: gpkg, shp, snbi and snbi-gaps. For elements:
          xml.'
      - in: query
        name: item
        schema:
          type: string
          format: uuid
      - in: query
        name: scenario
        schema:
          type: string
          format: uuid
      - in: query
        name: year
        schema:
          type: integer
      tags:
      - scenario-lines
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
            application/geo+json:
              schema:
                type: object
                additionalProperties: {}
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/scenarios/:
    get:
      operationId: scenarios_list
      description: A worker solves a new one. It is done when `solved_at` is set.
      parameters:
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      tags:
      - scenarios
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedScenarioList'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    post:
      operationId: scenarios_create
      description: A worker solves a new one. It is done when `solved_at` is set.
      tags:
      - scenarios
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ScenarioRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Scenario'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/scenarios/{id}/:
    get:
      operationId: scenarios_retrieve
      description: A worker solves a new one. It is done when `solved_at` is set.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - scenarios
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Scenario'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    delete:
      operationId: scenarios_destroy
      description: A worker solves a new one. It is done when `solved_at` is set.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - scenarios
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/scenarios/{id}/adopt/:
    post:
      operationId: scenarios_adopt_create
      description: Plans its work.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - scenarios
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Scenario'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/scenarios/{id}/solve/:
    post:
      operationId: scenarios_solve_create
      description: Again, with the work as it stands now.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - scenarios
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Scenario'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/screening/:
    get:
      operationId: screening_list
      description: Timber bridges by the chance that decay has begun, on stated assumptions.
      parameters:
      - in: query
        name: band
        schema:
          type: string
          enum:
          - high
          - low
          - medium
        description: |-
          * `high` - Over 90 %
          * `medium` - 25 to 90 %
          * `low` - Under 25 %
      - in: query
        name: bridge
        schema:
          type: string
          format: uuid
      - in: query
        name: code
        schema:
          type: string
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      tags:
      - screening
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedScreenedBridgeList'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/screening/add-components/:
    post:
      operationId: screening_add_components_create
      description: Give the usual components to screened bridges that have no timber
        life yet.
      parameters:
      - in: query
        name: band
        schema:
          type: string
          enum:
          - high
          - low
          - medium
        description: |-
          * `high` - Over 90 %
          * `medium` - 25 to 90 %
          * `low` - Under 25 %
      - in: query
        name: bridge
        schema:
          type: string
          format: uuid
      - in: query
        name: code
        schema:
          type: string
      tags:
      - screening
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ComponentsToAddRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AddedComponents'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/screening/export/:
    get:
      operationId: screening_export_retrieve
      description: The filtered ranking, whole and in its order.
      parameters:
      - in: query
        name: band
        schema:
          type: string
          enum:
          - high
          - low
          - medium
        description: |-
          * `high` - Over 90 %
          * `medium` - 25 to 90 %
          * `low` - Under 25 %
      - in: query
        name: bridge
        schema:
          type: string
          format: uuid
      - in: query
        name: code
        schema:
          type: string
      - in: query
        name: format
        schema:
          type: string
          enum:
          - csv
          - xlsx
          default: xlsx
      tags:
      - screening
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
            text/csv:
              schema:
                type: string
                format: binary
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/screening/summary/:
    get:
      operationId: screening_summary_retrieve
      description: The assumptions, how far each moves the result, and the back-test
        on this stock.
      tags:
      - screening
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/search/:
    get:
      operationId: search_retrieve
      description: The bridges, roads, sensors and work items that have all the words
        of `q`.
      parameters:
      - in: query
        name: q
        schema:
          type: string
      tags:
      - search
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Found'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/sensor-changes/:
    get:
      operationId: sensor_changes_list
      description: The entries of histories, oldest first. Deleting a dated one takes
        the change back.
      parameters:
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      - in: query
        name: sensor
        schema:
          type: string
          format: uuid
      tags:
      - sensor-changes
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedSensorChangeList'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/sensor-changes/{id}/:
    get:
      operationId: sensor_changes_retrieve
      description: The entries of histories, oldest first. Deleting a dated one takes
        the change back.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - sensor-changes
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SensorChange'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    delete:
      operationId: sensor_changes_destroy
      description: The entries of histories, oldest first. Deleting a dated one takes
        the change back.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - sensor-changes
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/sensors/:
    get:
      operationId: sensors_list
      description: '`store` takes the record and its Edit.'
      parameters:
      - in: query
        name: active
        schema:
          type: boolean
          enum:
          - 'false'
          - 'true'
        description: |-
          A removed sensor's past still counts.

          * `true` - true
          * `false` - false
      - in: query
        name: bridge
        schema:
          type: string
          format: uuid
      - in: query
        name: changed_since
        schema:
          type: string
          format: date-time
      - in: query
        name: code
        schema:
          type: string
      - in: query
        name: component
        schema:
          type: string
          format: uuid
      - in: query
        name: device
        schema:
          type: string
      - in: query
        name: health
        schema:
          type: string
          enum:
          - inactive
          - no_data
          - ok
          - silent
          - stuck
        description: |-
          * `ok` - ok
          * `silent` - silent
          * `stuck` - stuck
          * `no_data` - no_data
          * `inactive` - inactive
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      - in: query
        name: quantity
        schema:
          type: string
          x-spec-enum-id: ba34a3f56f11c804
          enum:
          - battery
          - displacement
          - force
          - humidity
          - moisture
          - rain
          - strain
          - temperature
        description: |-
          * `moisture` - Moisture
          * `temperature` - Temperature
          * `humidity` - Humidity
          * `rain` - Rain
          * `strain` - Strain
          * `force` - Force
          * `displacement` - Displacement
          * `battery` - Battery
      - in: query
        name: topic
        schema:
          type: string
      tags:
      - sensors
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedSensorList'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    post:
      operationId: sensors_create
      description: '`store` takes the record and its Edit.'
      tags:
      - sensors
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SensorRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Sensor'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/sensors/{id}/:
    get:
      operationId: sensors_retrieve
      description: '`store` takes the record and its Edit.'
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - sensors
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Sensor'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    put:
      operationId: sensors_update
      description: '`store` takes the record and its Edit.'
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - sensors
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SensorRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Sensor'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    patch:
      operationId: sensors_partial_update
      description: '`store` takes the record and its Edit.'
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - sensors
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedSensorRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Sensor'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    delete:
      operationId: sensors_destroy
      description: '`store` takes the record and its Edit.'
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - sensors
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/sensors/{id}/expected-moisture/:
    get:
      operationId: sensors_expected_moisture_retrieve
      description: What the air alone would give at the sensor's depth, and what the
        leak warning finds.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - sensors
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ExpectedMoisture'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/sensors/export/:
    get:
      operationId: sensors_export_retrieve
      description: The filtered list as a file that imports again unchanged.
      parameters:
      - in: query
        name: active
        schema:
          type: boolean
          enum:
          - 'false'
          - 'true'
        description: |-
          A removed sensor's past still counts.

          * `true` - true
          * `false` - false
      - in: query
        name: bridge
        schema:
          type: string
          format: uuid
      - in: query
        name: changed_since
        schema:
          type: string
          format: date-time
      - in: query
        name: code
        schema:
          type: string
      - in: query
        name: component
        schema:
          type: string
          format: uuid
      - in: query
        name: crs
        schema:
          type: string
        description: For gpkg and shp, as EPSG:3006.
      - in: query
        name: device
        schema:
          type: string
      - in: query
        name: format
        schema:
          type: string
          enum:
          - csv
          - geojson
          - gpkg
          - shp
          - snbi
          - snbi-gaps
          - xlsx
          - xml
          default: csv
        description: 'Only for bridges: gpkg, shp, snbi and snbi-gaps. For elements:
          xml.'
      - in: query
        name: health
        schema:
          type: string
          enum:
          - inactive
          - no_data
          - ok
          - silent
          - stuck
        description: |-
          * `ok` - ok
          * `silent` - silent
          * `stuck` - stuck
          * `no_data` - no_data
          * `inactive` - inactive
      - in: query
        name: quantity
        schema:
          type: string
          x-spec-enum-id: ba34a3f56f11c804
          enum:
          - battery
          - displacement
          - force
          - humidity
          - moisture
          - rain
          - strain
          - temperature
        description: |-
          * `moisture` - Moisture
          * `temperature` - Temperature
          * `humidity` - Humidity
          * `rain` - Rain
          * `strain` - Strain
          * `force` - Force
          * `displacement` - Displacement
          * `battery` - Battery
      - in: query
        name: topic
        schema:
          type: string
      tags:
      - sensors
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
            application/geo+json:
              schema:
                type: object
                additionalProperties: {}
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/signed-ratings/:
    get:
      operationId: signed_ratings_list
      description: Each is kept unchanged, with its inputs and its sheet. The newest
        comes first.
      parameters:
      - in: query
        name: bridge
        schema:
          type: string
          format: uuid
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      tags:
      - signed-ratings
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedSignedRatingList'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    post:
      operationId: signed_ratings_create
      description: Signs a bridge's current rating.
      tags:
      - signed-ratings
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SigningRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SignedRating'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/signed-ratings/{id}/:
    get:
      operationId: signed_ratings_retrieve
      description: Each is kept unchanged, with its inputs and its sheet. The newest
        comes first.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - signed-ratings
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SignedRating'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/signed-ratings/{id}/report/:
    get:
      operationId: signed_ratings_report_retrieve
      description: Each is kept unchanged, with its inputs and its sheet. The newest
        comes first.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - signed-ratings
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/strain-records/:
    get:
      operationId: strain_records_list
      description: The export holds each record's cycle counts.
      parameters:
      - in: query
        name: id
        schema:
          type: string
          format: uuid
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      - in: query
        name: sensor
        schema:
          type: string
          format: uuid
      tags:
      - strain-records
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedStrainRecordList'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    post:
      operationId: strain_records_create
      description: A record as JSON or as any table. The report counts samples.
      parameters:
      - in: query
        name: column_unit
        schema:
          type: array
          items:
            type: string
            minLength: 1
        description: FIELD=UNIT, once for each.
      - in: query
        name: date_order
        schema:
          enum:
          - dmy
          - mdy
          - ymd
          type: string
          x-spec-enum-id: e0190e9ad4f2d0de
          minLength: 1
        description: |-
          * `dmy` - dmy
          * `mdy` - mdy
          * `ymd` - ymd
      - in: query
        name: decimal
        schema:
          enum:
          - point
          - comma
          type: string
          x-spec-enum-id: cc35b426fc136a48
          minLength: 1
        description: |-
          * `point` - point
          * `comma` - comma
      - in: query
        name: dry_run
        schema:
          type: boolean
      - in: query
        name: encoding
        schema:
          type: string
          minLength: 1
      - in: query
        name: force_timezone
        schema:
          type: boolean
      - in: query
        name: header_row
        schema:
          type: integer
        description: From 1. With none, 0.
      - in: query
        name: ignore
        schema:
          type: array
          items:
            type: string
            minLength: 1
        description: Columns that are not read.
      - in: query
        name: map
        schema:
          type: array
          items:
            type: string
            minLength: 1
        description: FIELD=COLUMN, once for each.
      - in: query
        name: mapping
        schema:
          type: string
          minLength: 1
        description: A saved mapping's name.
      - in: query
        name: missing
        schema:
          type: array
          items:
            type: string
            minLength: 1
        description: Marks of a missing value.
      - in: query
        name: rate_hz
        schema:
          type: number
          format: double
      - in: query
        name: separator
        schema:
          type: string
          minLength: 1
      - in: query
        name: sheet
        schema:
          type: string
          minLength: 1
      - in: query
        name: stands_for_hours
        schema:
          type: number
          format: double
        description: Makes it a triggered one.
      - in: query
        name: start
        schema:
          type: string
          minLength: 1
        description: When a record with no dates began.
      - in: query
        name: time_format
        schema:
          type: string
          minLength: 1
        description: As %d.%m.%Y %H:%M.
      - in: query
        name: timezone
        schema:
          type: string
          minLength: 1
      - in: query
        name: translate
        schema:
          type: array
          items:
            type: string
            minLength: 1
        description: FIELD:THEIRS=OURS, once for each.
      - in: query
        name: unit
        schema:
          type: string
          minLength: 1
      tags:
      - strain-records
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/StrainSamplesRequest'
          text/csv:
            schema:
              type: string
              format: binary
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StrainReport'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/strain-records/{id}/:
    get:
      operationId: strain_records_retrieve
      description: The export holds each record's cycle counts.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - strain-records
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StrainRecord'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    delete:
      operationId: strain_records_destroy
      description: The export holds each record's cycle counts.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - strain-records
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/strain-records/{id}/original/:
    get:
      operationId: strain_records_original_retrieve
      description: The export holds each record's cycle counts.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - strain-records
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/strain-records/export/:
    get:
      operationId: strain_records_export_retrieve
      description: The filtered list as a file that imports again unchanged.
      parameters:
      - in: query
        name: crs
        schema:
          type: string
        description: For gpkg and shp, as EPSG:3006.
      - in: query
        name: format
        schema:
          type: string
          enum:
          - csv
          - geojson
          - gpkg
          - shp
          - snbi
          - snbi-gaps
          - xlsx
          - xml
          default: csv
        description: 'Only for bridges: gpkg, shp, snbi and snbi-gaps. For elements:
          xml.'
      - in: query
        name: id
        schema:
          type: string
          format: uuid
      - in: query
        name: sensor
        schema:
          type: string
          format: uuid
      tags:
      - strain-records
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
            application/geo+json:
              schema:
                type: object
                additionalProperties: {}
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/subscriptions/:
    get:
      operationId: subscriptions_list
      parameters:
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      tags:
      - subscriptions
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedSubscriptionList'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    post:
      operationId: subscriptions_create
      tags:
      - subscriptions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SubscriptionRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Subscription'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/subscriptions/{id}/:
    get:
      operationId: subscriptions_retrieve
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - subscriptions
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Subscription'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    put:
      operationId: subscriptions_update
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - subscriptions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SubscriptionRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Subscription'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    patch:
      operationId: subscriptions_partial_update
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - subscriptions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedSubscriptionRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Subscription'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    delete:
      operationId: subscriptions_destroy
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - subscriptions
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/subscriptions/{id}/test/:
    post:
      operationId: subscriptions_test_create
      description: Put a test message in the outbox. Follow it under `deliveries/`.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - subscriptions
      security:
      - token: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Message'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/tokens/:
    get:
      operationId: tokens_list
      parameters:
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: made_by
        schema:
          type: string
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      - in: query
        name: prefix
        schema:
          type: string
      - in: query
        name: role
        schema:
          type: string
          x-spec-enum-id: 5a580df2cab63692
          enum:
          - admin
          - device
          - engineer
          - inspector
          - viewer
        description: |-
          * `viewer` - Viewer
          * `inspector` - Inspector
          * `engineer` - Engineer
          * `admin` - Admin
          * `device` - Device
      tags:
      - tokens
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedTokenList'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    post:
      operationId: tokens_create
      tags:
      - tokens
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TokenRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/NewToken'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/tokens/{id}/:
    get:
      operationId: tokens_retrieve
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - tokens
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Token'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    put:
      operationId: tokens_update
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - tokens
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TokenRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Token'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    patch:
      operationId: tokens_partial_update
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - tokens
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedTokenRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Token'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/tokens/{id}/revoke/:
    post:
      operationId: tokens_revoke_create
      description: Ends the token for good. It stays in the list.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - tokens
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Token'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/traffic-changes/:
    get:
      operationId: traffic_changes_list
      description: The entries of histories, oldest first. Deleting a dated one takes
        the change back.
      parameters:
      - in: query
        name: bridge
        schema:
          type: string
          format: uuid
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      tags:
      - traffic-changes
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedTrafficChangeList'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/traffic-changes/{id}/:
    get:
      operationId: traffic_changes_retrieve
      description: The entries of histories, oldest first. Deleting a dated one takes
        the change back.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - traffic-changes
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/TrafficChange'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    delete:
      operationId: traffic_changes_destroy
      description: The entries of histories, oldest first. Deleting a dated one takes
        the change back.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - traffic-changes
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/unit-rates/:
    get:
      operationId: unit_rates_list
      parameters:
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: material
        schema:
          type: string
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      - in: query
        name: unit
        schema:
          type: string
          x-spec-enum-id: e5f8b3408aaab7a6
          enum:
          - each
          - m
          - m2
          - m3
        description: |-
          * `each` - each
          * `m` - m
          * `m2` - m²
          * `m3` - m³
      tags:
      - unit-rates
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedUnitRateList'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    post:
      operationId: unit_rates_create
      tags:
      - unit-rates
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/UnitRateRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/UnitRate'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/unit-rates/{id}/:
    get:
      operationId: unit_rates_retrieve
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - unit-rates
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/UnitRate'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    put:
      operationId: unit_rates_update
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - unit-rates
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/UnitRateRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/UnitRate'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    patch:
      operationId: unit_rates_partial_update
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - unit-rates
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedUnitRateRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/UnitRate'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    delete:
      operationId: unit_rates_destroy
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - unit-rates
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/unread-messages/:
    get:
      operationId: unread_messages_list
      parameters:
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      tags:
      - unread-messages
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedUnreadList'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/unread-messages/{id}/:
    get:
      operationId: unread_messages_retrieve
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - unread-messages
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Unread'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/unread-messages/{id}/proposals/:
    get:
      operationId: unread_messages_proposals_list
      description: For each number in the message, the sensor that would take it.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - unread-messages
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Offer'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/unread-messages/{id}/retry/:
    post:
      operationId: unread_messages_retry_create
      description: Read the message again, once its cause is put right.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - unread-messages
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/unread-messages/{id}/retry-sender/:
    post:
      operationId: unread_messages_retry_sender_create
      description: Read again all kept messages of this one's device or topic.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - unread-messages
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RetryCounts'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/vehicles/:
    get:
      operationId: vehicles_list
      description: The authority's own. With no legal one, fatigue load model 4's
        five decide the posting.
      parameters:
      - in: query
        name: kind
        schema:
          type: string
          x-spec-enum-id: d4e4239fc3ec0fcc
          enum:
          - legal
          - special
        description: |-
          * `legal` - Legal: it may drive anywhere, and decides the posting
          * `special` - Special: it needs a permit
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: name
        schema:
          type: string
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      tags:
      - vehicles
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedLibraryVehicleList'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    post:
      operationId: vehicles_create
      description: The authority's own. With no legal one, fatigue load model 4's
        five decide the posting.
      tags:
      - vehicles
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/LibraryVehicleRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/LibraryVehicle'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/vehicles/{id}/:
    get:
      operationId: vehicles_retrieve
      description: The authority's own. With no legal one, fatigue load model 4's
        five decide the posting.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - vehicles
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/LibraryVehicle'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    put:
      operationId: vehicles_update
      description: The authority's own. With no legal one, fatigue load model 4's
        five decide the posting.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - vehicles
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/LibraryVehicleRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/LibraryVehicle'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    patch:
      operationId: vehicles_partial_update
      description: The authority's own. With no legal one, fatigue load model 4's
        five decide the posting.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - vehicles
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedLibraryVehicleRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/LibraryVehicle'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    delete:
      operationId: vehicles_destroy
      description: The authority's own. With no legal one, fatigue load model 4's
        five decide the posting.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - vehicles
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/weather/:
    get:
      operationId: weather_list
      description: The daily weather of each grid cell that was fetched, and of each
        file that was imported.
      parameters:
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      - in: query
        name: source
        schema:
          type: string
          x-spec-enum-id: 9c137f1aa52d0269
          enum:
          - file
          - open_meteo
          - power
        description: |-
          * `power` - NASA POWER
          * `open_meteo` - Open-Meteo
          * `file` - Imported file
      tags:
      - weather
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedWeatherCellList'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/weather/{id}/:
    get:
      operationId: weather_retrieve
      description: The daily weather of each grid cell that was fetched, and of each
        file that was imported.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - weather
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WeatherCell'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    delete:
      operationId: weather_destroy
      description: Remove weather that is not kept up to date.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - weather
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/weather/{id}/days/:
    get:
      operationId: weather_days_retrieve
      description: One value for each day from `first_day` on. Null is a value that
        is not known.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - weather
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WeatherDays'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/weather/fetch/:
    post:
      operationId: weather_fetch_create
      description: Fetch every cell again as soon as the service's limits allow.
      tags:
      - weather
      security:
      - token: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WeatherStatus'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/weather/status/:
    get:
      operationId: weather_status_retrieve
      description: How far fetching has come, and why the last try failed.
      tags:
      - weather
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WeatherStatus'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/webhooks/:
    get:
      operationId: webhooks_list
      parameters:
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      tags:
      - webhooks
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedWebhookList'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    post:
      operationId: webhooks_create
      tags:
      - webhooks
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/WebhookRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Webhook'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/webhooks/{id}/:
    get:
      operationId: webhooks_retrieve
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - webhooks
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Webhook'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    put:
      operationId: webhooks_update
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - webhooks
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/WebhookRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Webhook'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    patch:
      operationId: webhooks_partial_update
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - webhooks
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedWebhookRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Webhook'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    delete:
      operationId: webhooks_destroy
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - webhooks
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/webhooks/{id}/test/:
    post:
      operationId: webhooks_test_create
      description: Put a test message in the outbox. Follow it under `deliveries/`.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - webhooks
      security:
      - token: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Message'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/weighed-traffic/:
    get:
      operationId: weighed_traffic_list
      description: Weigh-in-motion files. They come in through `imports/`, as the
        kind `vehicles`.
      parameters:
      - in: query
        name: bridge
        schema:
          type: string
          format: uuid
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      tags:
      - weighed-traffic
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedWeighedList'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/weighed-traffic/{id}/:
    get:
      operationId: weighed_traffic_retrieve
      description: Weigh-in-motion files. They come in through `imports/`, as the
        kind `vehicles`.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - weighed-traffic
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Weighed'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    delete:
      operationId: weighed_traffic_destroy
      description: Weigh-in-motion files. They come in through `imports/`, as the
        kind `vehicles`.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - weighed-traffic
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/work-items/:
    get:
      operationId: work_items_list
      description: Proposed by the jobs, or entered. Setting `planned_year` plans
        one.
      parameters:
      - in: query
        name: action
        schema:
          type: string
          x-spec-enum-id: 632756ba237d1e97
          enum:
          - care
          - investigate
          - rehabilitate
          - repair
          - replace
          - restress
        description: |-
          Decides what completing it does.

          * `replace` - Replace
          * `repair` - Repair
          * `restress` - Re-stress
          * `rehabilitate` - Rehabilitate
          * `care` - Care
          * `investigate` - Investigate
      - in: query
        name: assignee
        schema:
          type: string
      - in: query
        name: bridge
        schema:
          type: string
          format: uuid
      - in: query
        name: component
        schema:
          type: string
          format: uuid
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      - in: query
        name: planned_year
        schema:
          type: integer
      - in: query
        name: priority
        schema:
          type: string
          x-spec-enum-id: e88e28221543c897
          enum:
          - critical
          - high
          - low
          - medium
        description: |-
          Critical work comes first.

          * `low` - Low
          * `medium` - Medium
          * `high` - High
          * `critical` - Critical
      - in: query
        name: state
        schema:
          type: string
          x-spec-enum-id: bd5a720a926d3696
          enum:
          - completed
          - dismissed
          - planned
          - proposed
          - withdrawn
        description: |-
          * `proposed` - Proposed
          * `planned` - Planned
          * `completed` - Completed
          * `dismissed` - Dismissed
          * `withdrawn` - Withdrawn
      tags:
      - work-items
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedWorkItemList'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    post:
      operationId: work_items_create
      description: Proposed by the jobs, or entered. Setting `planned_year` plans
        one.
      tags:
      - work-items
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/WorkItemRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WorkItem'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/work-items/{id}/:
    get:
      operationId: work_items_retrieve
      description: Proposed by the jobs, or entered. Setting `planned_year` plans
        one.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - work-items
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WorkItem'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    put:
      operationId: work_items_update
      description: Proposed by the jobs, or entered. Setting `planned_year` plans
        one.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - work-items
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/WorkItemRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WorkItem'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    patch:
      operationId: work_items_partial_update
      description: Proposed by the jobs, or entered. Setting `planned_year` plans
        one.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - work-items
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedWorkItemRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WorkItem'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    delete:
      operationId: work_items_destroy
      description: Proposed by the jobs, or entered. Setting `planned_year` plans
        one.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - work-items
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/work-items/{id}/complete/:
    post:
      operationId: work_items_complete_create
      description: Records the replacement, repair, re-stressing or care, and assesses
        the bridge again.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - work-items
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CompletionRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WorkItem'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/work-items/{id}/dismiss/:
    post:
      operationId: work_items_dismiss_create
      description: Proposed by the jobs, or entered. Setting `planned_year` plans
        one.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - work-items
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DismissalRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WorkItem'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/work-items/{id}/reopen/:
    post:
      operationId: work_items_reopen_create
      description: Takes back a dismissal, or a completion with its effects.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-fA-F-]{32,36}$
        required: true
      tags:
      - work-items
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WorkItem'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/work-items/export/:
    get:
      operationId: work_items_export_retrieve
      description: The filtered list as a file that imports again unchanged.
      parameters:
      - in: query
        name: action
        schema:
          type: string
          x-spec-enum-id: 632756ba237d1e97
          enum:
          - care
          - investigate
          - rehabilitate
          - repair
          - replace
          - restress
        description: |-
          Decides what completing it does.

          * `replace` - Replace
          * `repair` - Repair
          * `restress` - Re-stress
          * `rehabilitate` - Rehabilitate
          * `care` - Care
          * `investigate` - Investigate
      - in: query
        name: assignee
        schema:
          type: string
      - in: query
        name: bridge
        schema:
          type: string
          format: uuid
      - in: query
        name: component
        schema:
          type: string
          format: uuid
      - in: query
        name: crs
        schema:
          type: string
        description: For gpkg and shp, as EPSG:3006.
      - in: query
        name: format
        schema:
          type: string
          enum:
          - csv
          - geojson
          - gpkg
          - shp
          - snbi
          - snbi-gaps
          - xlsx
          - xml
          default: csv
        description: 'Only for bridges: gpkg, shp, snbi and snbi-gaps. For elements:
          xml.'
      - in: query
        name: planned_year
        schema:
          type: integer
      - in: query
        name: priority
        schema:
          type: string
          x-spec-enum-id: e88e28221543c897
          enum:
          - critical
          - high
          - low
          - medium
        description: |-
          Critical work comes first.

          * `low` - Low
          * `medium` - Medium
          * `high` - High
          * `critical` - Critical
      - in: query
        name: state
        schema:
          type: string
          x-spec-enum-id: bd5a720a926d3696
          enum:
          - completed
          - dismissed
          - planned
          - proposed
          - withdrawn
        description: |-
          * `proposed` - Proposed
          * `planned` - Planned
          * `completed` - Completed
          * `dismissed` - Dismissed
          * `withdrawn` - Withdrawn
      tags:
      - work-items
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
            application/geo+json:
              schema:
                type: object
                additionalProperties: {}
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/yearly-report/:
    get:
      operationId: yearly_report_retrieve
      description: The condition, inspections, work, backlog and budgets of one year.
      parameters:
      - in: query
        name: year
        schema:
          type: integer
        description: This year, if it is left out.
      tags:
      - yearly-report
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/YearlyFigures'
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/yearly-report/file/:
    get:
      operationId: yearly_report_file_retrieve
      description: The same report as a PDF, with charts.
      parameters:
      - in: query
        name: year
        schema:
          type: integer
        description: This year, if it is left out.
      tags:
      - yearly-report
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        default:
          description: RFC 9457
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
components:
  schemas:
    AddedComponents:
      type: object
      properties:
        bridges:
          type: integer
        created:
          type: integer
        without_template:
          type: integer
        had_components:
          type: integer
          description: These bridges were left as they are.
      required:
      - bridges
      - created
      - had_components
      - without_template
    Alert:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        simulated:
          type: boolean
          readOnly: true
        assignee:
          type:
          - string
          - 'null'
          readOnly: true
        notes:
          type: array
          items:
            $ref: '#/components/schemas/Note'
          readOnly: true
        kind:
          enum:
          - critical_finding
          - capacity
          - posting
          - poor_condition
          - moisture
          - suspected_leak
          - threshold
          - fatigue
          - prestress
          - damage_dropped
          - life_expiry
          - inspection_due
          - sensor_silent
          - sensor_stuck
          - low_battery
          type: string
          description: |-
            * `critical_finding` - Critical finding
            * `capacity` - Capacity
            * `posting` - Load posting
            * `poor_condition` - Poor condition
            * `moisture` - Moisture
            * `suspected_leak` - Suspected leak
            * `threshold` - Threshold
            * `fatigue` - Fatigue
            * `prestress` - Low pre-stress
            * `damage_dropped` - Damage dropped
            * `life_expiry` - Decay
            * `inspection_due` - Inspection due
            * `sensor_silent` - Silent sensor
            * `sensor_stuck` - Stuck sensor
            * `low_battery` - Low battery
          x-spec-enum-id: d60ca07c54aa8181
        severity:
          enum:
          - warning
          - critical
          type: string
          description: |-
            * `warning` - Warning
            * `critical` - Critical
          x-spec-enum-id: eb2a007069bad0df
        basis:
          enum:
          - found
          - predicted
          - assumed
          type: string
          description: |-
            * `found` - Found
            * `predicted` - Predicted
            * `assumed` - Assumed
          x-spec-enum-id: 7faec8a5978f34ef
        rank:
          type: integer
          maximum: 32767
          minimum: -32768
          description: Lower is more urgent.
        state:
          enum:
          - open
          - resolved
          type: string
          description: |-
            * `open` - Open
            * `resolved` - Resolved
          x-spec-enum-id: e46374e1cfb944b1
        message:
          type: string
          description: What happened, and where.
        advice:
          type: string
          description: What to do.
        evidence:
          type: string
          description: The path of the page that shows it.
        started_at:
          type: string
          format: date-time
          description: In measurement time.
        opened_at:
          type: string
          format: date-time
          readOnly: true
        resolved_at:
          type:
          - string
          - 'null'
          format: date-time
        withdrawn:
          type: boolean
          description: Corrected data no longer shows it.
        acknowledged_at:
          type:
          - string
          - 'null'
          format: date-time
        acknowledged_by:
          type: string
        snoozed_until:
          type:
          - string
          - 'null'
          format: date-time
        closed_by:
          type: string
          description: The engineer, if one closed it.
        closed_reason:
          type: string
        bridge:
          type: string
          format: uuid
        component:
          type:
          - string
          - 'null'
          format: uuid
        sensor:
          type:
          - string
          - 'null'
          format: uuid
      required:
      - advice
      - assignee
      - bridge
      - evidence
      - id
      - kind
      - message
      - notes
      - opened_at
      - rank
      - severity
      - simulated
      - started_at
    Alternative:
      additionalProperties: false
      properties:
        name:
          maxLength: 300
          title: Name
          type: string
        existing:
          default: false
          description: It stands already, so nothing is invested.
          title: Existing
          type: boolean
        area_m2:
          anyOf:
          - maximum: 1000000000.0
            minimum: 0.1
            type: number
          - type: 'null'
          default: null
          title: Area M2
        parts:
          items:
            $ref: '#/components/schemas/Part'
          maxItems: 2000
          title: Parts
          type: array
        care:
          default: []
          items:
            $ref: '#/components/schemas/Upkeep'
          maxItems: 2000
          title: Care
          type: array
        repairs:
          default: []
          description: Each is done once.
          items:
            $ref: '#/components/schemas/Repair'
          maxItems: 2000
          title: Repairs
          type: array
      required:
      - name
      - parts
      title: Alternative
      type: object
    AmendmentRequest:
      type: object
      description: Read-only fields may be sent back, so that a client can PUT what
        it got.
      properties:
        id:
          type: string
          format: uuid
          description: The amendment's own.
    AngledBearingRequest:
      additionalProperties: false
      description: Compression at an angle to the grain, as at the foot of a strut
        (EN 1995-1-1 6.2.2).
      properties:
        strength_class:
          anyOf:
          - maxLength: 40
            type: string
          - type: 'null'
          default: null
          examples:
          - C16
          - C18
          - C24
          - C30
          - C35
          - GL24h
          - GL28h
          - GL30h
          - GL32h
          - GL24c
          - GL28c
          - GL30c
          - GL32c
          title: Strength Class
        properties:
          anyOf:
          - $ref: '#/components/schemas/Properties'
          - type: 'null'
          default: null
          description: For LVL, or another class.
        service_class:
          maximum: 3
          minimum: 1
          title: Service Class
          type: integer
        load_duration:
          default: short
          description: Traffic is short-term.
          enum:
          - permanent
          - long
          - medium
          - short
          - instantaneous
          title: Load Duration
          type: string
        gamma_m:
          anyOf:
          - maximum: 3
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: 'Empty: by EN 1995-2 Table 2.1.'
          title: Gamma M
        lost_width_mm:
          default: 0
          description: Decayed. Approved measurements raise it.
          maximum: 20000
          minimum: 0
          title: Lost Width Mm
          type: number
        lost_depth_mm:
          default: 0
          description: Decayed. Approved measurements raise it.
          maximum: 20000
          minimum: 0
          title: Lost Depth Mm
          type: number
        width_mm:
          description: Of the contact face.
          maximum: 5000
          minimum: 1
          title: Width Mm
          type: number
        contact_mm:
          description: The contact face's other side.
          maximum: 5000
          minimum: 1
          title: Contact Mm
          type: number
        angle_deg:
          description: Between force and grain.
          maximum: 90
          minimum: 0
          title: Angle Deg
          type: number
        force_kn:
          description: Design value, square to the face.
          maximum: 100000.0
          minimum: 0
          title: Force Kn
          type: number
        k_c90:
          default: 1
          maximum: 1.75
          minimum: 1
          title: K C90
          type: number
      required:
      - service_class
      - width_mm
      - contact_mm
      - angle_deg
      - force_kn
      title: AngledBearing
      type: object
    ApplicationRequest:
      type: object
      description: Read-only fields may be sent back, so that a client can PUT what
        it got.
      properties:
        skip_invalid:
          type: boolean
          default: false
        dry_run:
          type: boolean
          default: false
          description: Only check the whole file.
        save_mapping:
          type: string
          default: ''
          maxLength: 100
    ArchRatingRequest:
      additionalProperties: false
      description: Rating factor, posting and permit of a two-hinged, three-hinged,
        tied or network arch.
      properties:
        carriageway_m:
          description: Between the kerbs. On a footbridge, the width to walk on.
          maximum: 30
          minimum: 0.5
          title: Carriageway M
          type: number
        footway_left_m:
          default: 0
          maximum: 6
          minimum: 0
          title: Footway Left M
          type: number
        footway_right_m:
          default: 0
          maximum: 6
          minimum: 0
          title: Footway Right M
          type: number
        use:
          default: road
          enum:
          - road
          - footbridge
          title: Use
          type: string
        service_vehicle:
          default: true
          description: 'Footbridges: false if none can get on.'
          title: Service Vehicle
          type: boolean
        skew_deg:
          default: 0
          description: 0 is square. At most 20.
          maximum: 90
          minimum: -90
          title: Skew Deg
          type: number
        factors:
          $ref: '#/components/schemas/NationalFactors'
          default:
            gamma_g: 1.35
            gamma_q: 1.35
            alpha_tandem_1: 1.0
            alpha_tandem_2: 1.0
            alpha_tandem_3: 1.0
            alpha_distributed_1: 1.0
            alpha_distributed_2: 1.0
            alpha_distributed_rest: 1.0
            beta_axle: 1.0
            dynamic_factor: null
            gamma_m_timber: null
            k_cr: null
            gamma_m0: 1.0
            gamma_m1: 1.1
        legal_vehicles:
          default: []
          description: 'For the posting. Empty: fatigue load model 4''s five.'
          items:
            $ref: '#/components/schemas/Vehicle'
          maxItems: 30
          title: Legal Vehicles
          type: array
        special_vehicles:
          default: []
          description: Each gets a rating factor, among frequent traffic.
          items:
            $ref: '#/components/schemas/Vehicle'
          maxItems: 30
          title: Special Vehicles
          type: array
        states:
          default: []
          items:
            $ref: '#/components/schemas/MemberState'
          maxItems: 1000
          title: States
          type: array
        vehicle:
          anyOf:
          - $ref: '#/components/schemas/Vehicle'
          - type: 'null'
          default: null
          description: A vehicle that asks for a permit.
        frame_spacing_m:
          description: Between the two frames' centres.
          maximum: 35
          minimum: 0.5
          title: Frame Spacing M
          type: number
        permanent_kn_per_m:
          description: The deck, on each frame. The frame's own weight is added.
          maximum: 10000.0
          minimum: 0
          title: Permanent Kn Per M
          type: number
        strength_class:
          anyOf:
          - maxLength: 40
            type: string
          - type: 'null'
          default: null
          description: Of its timber.
          examples:
          - C16
          - C18
          - C24
          - C30
          - C35
          - GL24h
          - GL28h
          - GL30h
          - GL32h
          - GL24c
          - GL28c
          - GL30c
          - GL32c
          title: Strength Class
        properties:
          anyOf:
          - $ref: '#/components/schemas/Properties'
          - type: 'null'
          default: null
          description: For LVL, or another class.
        service_class:
          anyOf:
          - maximum: 3
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          description: Of its timber.
          title: Service Class
        yield_mpa:
          anyOf:
          - maximum: 2000
            minimum: 100
            type: number
          - type: 'null'
          default: null
          description: Of its steel.
          title: Yield Mpa
        side_buckling_length_mm:
          anyOf:
          - maximum: 200000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: Of the top chord or the arch, between the points that hold
            it sideways.
          title: Side Buckling Length Mm
        u_frame_kn_per_m:
          anyOf:
          - maximum: 100000000.0
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: 'In its place: the stiffness of a U-frame at each cross-beam.'
          title: U Frame Kn Per M
        overrides:
          default: []
          description: Members whose section differs, in both frames.
          items:
            $ref: '#/components/schemas/Override'
          maxItems: 300
          title: Overrides
          type: array
        form:
          enum:
          - two_hinged
          - three_hinged
          - tied
          - network
          title: Form
          type: string
        span_m:
          maximum: 200
          minimum: 4
          title: Span M
          type: number
        rise_m:
          description: From the springings to the crown's centre.
          maximum: 60
          minimum: 0.4
          title: Rise M
          type: number
        shape:
          default: parabola
          enum:
          - parabola
          - circle
          title: Shape
          type: string
        panels:
          description: Between cross-beams.
          maximum: 30
          minimum: 3
          title: Panels
          type: integer
        arch:
          $ref: '#/components/schemas/Section'
        hangers:
          anyOf:
          - $ref: '#/components/schemas/Section'
          - type: 'null'
          default: null
          description: Where the deck is below the arch.
        posts:
          anyOf:
          - $ref: '#/components/schemas/Section'
          - type: 'null'
          default: null
          description: Where the deck is above the arch.
        tie:
          anyOf:
          - $ref: '#/components/schemas/Section'
          - type: 'null'
          default: null
          description: 'Tied and network arches: a beam, or a rod.'
        deck_height_m:
          default: 0
          description: Above the springings, in an arch with no tie.
          maximum: 70
          minimum: 0
          title: Deck Height M
          type: number
        hanger_reach:
          default: 1
          description: 'Network: the panels that a hanger leans across.'
          maximum: 8
          minimum: 1
          title: Hanger Reach
          type: integer
        reinforced_across_grain:
          default: false
          description: Screws or rods carry the tension that the curve brings.
          title: Reinforced Across Grain
          type: boolean
      required:
      - carriageway_m
      - frame_spacing_m
      - permanent_kn_per_m
      - form
      - span_m
      - rise_m
      - panels
      - arch
      title: ArchRating
      type: object
    Assessment:
      type: object
      description: Describes the answer for OpenAPI.
      properties:
        as_of:
          type:
          - string
          - 'null'
          format: date
        stale:
          type: boolean
          description: A newer assessment is on its way.
        next_inspection_due:
          type:
          - string
          - 'null'
          format: date
        governed_by:
          type:
          - string
          - 'null'
        next_routine_due:
          type:
          - string
          - 'null'
          format: date
        next_special_due:
          type:
          - string
          - 'null'
          format: date
          description: The earliest in `series`.
        series:
          type: array
          items:
            $ref: '#/components/schemas/SeriesVisit'
        not_assessed:
          type:
          - string
          - 'null'
        advice:
          type: array
          items:
            type: string
        climate:
          anyOf:
          - title: ClimateUsed
            type: object
            properties:
              source:
                description: Null if there is none, else entered, zone, own_weather,
                  fetched_weather, imported_weather or site_dose.
                anyOf:
                - type: string
                - type: 'null'
              reference_dose_days:
                anyOf:
                - type: number
                - type: 'null'
                default: null
              description:
                type: string
                default: ''
              assumed:
                type: boolean
                default: false
              credit:
                description: Show it wherever this dose is shown.
                anyOf:
                - type: string
                - type: 'null'
                default: null
              credit_url:
                anyOf:
                - type: string
                - type: 'null'
                default: null
              note:
                type: string
                default: ''
              not_assessed:
                description: What a life still needs.
                anyOf:
                - type: string
                - type: 'null'
                default: null
              doubted:
                description: The dose may be too low, and `note` says why.
                type: boolean
                default: false
            required:
            - source
          - type: 'null'
        screening:
          anyOf:
          - title: ShownScreening
            description: Describes for OpenAPI what `shown` gives.
            type: object
            properties:
              reference_dose_days:
                description: 'Null: the climate is not known.'
                anyOf:
                - type: number
                - type: 'null'
              stand_in_dose_days:
                description: Used where it is not known.
                anyOf:
                - type: number
                - type: 'null'
              climate_source:
                description: stand_in, entered, zone, own_weather, fetched_weather,
                  imported_weather or site_dose.
                type: string
              scatter:
                type: number
              age_years:
                description: From 1 January of `age_from`.
                anyOf:
                - type: number
                - type: 'null'
                default: null
              age_from:
                description: The year of construction or rebuilding.
                anyOf:
                - type: integer
                - type: 'null'
                default: null
              reconstructed:
                type: boolean
                default: false
              onset_probability:
                description: That decay has begun.
                anyOf:
                - type: number
                - type: 'null'
                default: null
              not_assessed:
                anyOf:
                - type: string
                - type: 'null'
                default: null
              assumed:
                type: boolean
                default: true
              assumptions:
                type: array
                items:
                  type: string
                default: []
              matters_most:
                description: The assumption with the widest swing.
                anyOf:
                - type: string
                - type: 'null'
                default: null
              swings:
                description: The chance at each assumption's ends.
                type: array
                items:
                  title: SwingShown
                  type: object
                  properties:
                    assumption:
                      description: wood, cover, detail or climate.
                      type: string
                    lowest:
                      type: number
                    highest:
                      type: number
                  required:
                  - assumption
                  - lowest
                  - highest
                default: []
            required:
            - reference_dose_days
            - stand_in_dose_days
            - climate_source
            - scatter
          - type: 'null'
        sheet:
          anyOf:
          - $ref: '#/components/schemas/Sheet'
          - type: 'null'
        components:
          type: array
          items:
            $ref: '#/components/schemas/ComponentAnswer'
        inspection:
          anyOf:
          - $ref: '#/components/schemas/InspectionAnswer'
          - type: 'null'
        rating:
          anyOf:
          - $ref: '#/components/schemas/RatingAnswer'
          - type: 'null'
      required:
      - advice
      - as_of
      - climate
      - components
      - governed_by
      - inspection
      - next_inspection_due
      - next_routine_due
      - next_special_due
      - not_assessed
      - rating
      - screening
      - series
      - sheet
      - stale
    AssignmentRequest:
      type: object
      description: Read-only fields may be sent back, so that a client can PUT what
        it got.
      properties:
        assignee:
          type:
          - string
          - 'null'
      required:
      - assignee
    Attention:
      type: object
      properties:
        place:
          type: integer
          description: From 1, among those that the filters select.
        bridge:
          type: string
          format: uuid
        code:
          type: string
        name:
          type: string
        simulated:
          type: boolean
        severity:
          enum:
          - warning
          - critical
          type: string
          description: |-
            * `warning` - Warning
            * `critical` - Critical
          x-spec-enum-id: eb2a007069bad0df
        basis:
          enum:
          - found
          - predicted
          - assumed
          type: string
          description: |-
            * `found` - Found
            * `predicted` - Predicted
            * `assumed` - Assumed
          x-spec-enum-id: 7faec8a5978f34ef
        concern:
          enum:
          - danger
          - structure
          - closed
          - overdue
          - sensor
          - due_soon
          type: string
          description: |-
            * `danger` - a possible danger to traffic
            * `structure` - the state of the structure
            * `closed` - a bridge that is closed
            * `overdue` - an overdue inspection
            * `sensor` - a sensor's fault
            * `due_soon` - an inspection that is due soon
          x-spec-enum-id: d5848eee3bb1f603
        weight:
          type: number
          format: double
        daily_traffic:
          type:
          - integer
          - 'null'
        detour_km:
          type:
          - number
          - 'null'
          format: double
        reasons:
          type: array
          items:
            $ref: '#/components/schemas/Reason'
        standing:
          type: string
          description: The facts that its place follows from.
        above_next:
          type:
          - string
          - 'null'
          description: Why it is above the next one.
      required:
      - above_next
      - basis
      - bridge
      - code
      - concern
      - daily_traffic
      - detour_km
      - name
      - place
      - reasons
      - severity
      - simulated
      - standing
      - weight
    Audit:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        id:
          type: integer
          readOnly: true
        at:
          type: string
          format: date-time
        actor:
          type: string
        subject:
          type: string
          maxLength: 40
        object_id:
          type: string
          format: uuid
          title: Record
        action:
          type: string
          maxLength: 40
        changes: {}
      required:
      - action
      - actor
      - at
      - changes
      - id
      - object_id
      - subject
    Authority:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        code:
          type: string
          maxLength: 40
          pattern: ^[-a-zA-Z0-9_]+$
        name:
          type: string
          maxLength: 200
        timezone:
          type: string
          title: Time zone
          description: For pages, and for times in files that state no offset.
          maxLength: 64
        alert_email:
          title: Mail address for alerts
          description: Receives every alert, as do engineers and admins with an address.
          anyOf:
          - type: string
            format: email
            maxLength: 254
          - type: string
            maxLength: 0
        maximum_interval_months:
          type: integer
          maximum: 600
          minimum: 1
          title: Maximum interval (months)
          description: Between principal inspections.
        routine_interval_months:
          type: integer
          maximum: 600
          minimum: 1
          title: Routine interval (months)
          description: Between routine visits.
        short_interval_months:
          type: integer
          maximum: 600
          minimum: 1
          title: Short interval (months)
          description: After decay, condition state 4 or a rating of 3 or less.
        design_life_years:
          type: integer
          maximum: 1000
          minimum: 1
          title: Design life (years)
          description: For a bridge that states none.
        onset_scatter:
          type: number
          format: double
          maximum: 2
          minimum: 0.05
          title: Scatter of the dose at onset
          description: Of the logarithm of the dose at which decay begins. The default
            is judgement.
        detection_probed:
          type: number
          format: double
          maximum: 1
          minimum: 0
          title: Detection chance, probed
          description: That probing, drilling or sounding finds decay. The default
            is judgement.
        detection_seen:
          type: number
          format: double
          maximum: 1
          minimum: 0
          title: Detection chance, only seen
          description: That a look alone finds decay. The default is judgement.
        risk_based_inspection:
          type: boolean
          title: Risk-based inspection date
          description: Inspect timber when the chance of advanced decay reaches 2,
            5 or 15 % (severity classes 3, 2 and 1), instead of at the predicted onset.
        gamma_mf:
          type: number
          format: double
          maximum: 3
          minimum: 1
          title: Γ_Mf
          description: Steel fatigue strength.
        gamma_ff:
          type: number
          format: double
          maximum: 3
          minimum: 1
          title: Γ_Ff
          description: Steel fatigue loads.
        gamma_m_fat:
          type: number
          format: double
          maximum: 3
          minimum: 1
          title: Γ_M,fat
          description: Timber fatigue strength.
        gamma_g:
          type: number
          format: double
          maximum: 3
          minimum: 1
          title: Γ_G
          description: Permanent loads.
        gamma_q:
          type: number
          format: double
          maximum: 3
          minimum: 1
          title: Γ_Q
          description: Traffic.
        gamma_m_solid:
          type: number
          format: double
          maximum: 3
          minimum: 1
          title: Γ_M, solid timber
        gamma_m_glulam:
          type: number
          format: double
          maximum: 3
          minimum: 1
          title: Γ_M, glulam
        gamma_m_lvl:
          type: number
          format: double
          maximum: 3
          minimum: 1
          title: Γ_M, LVL
        gamma_m_connection:
          type: number
          format: double
          maximum: 3
          minimum: 1
          title: Γ_M, connections
        k_cr:
          type: number
          format: double
          maximum: 1
          minimum: 0.1
          description: Cracks, in shear.
        gamma_m0:
          type: number
          format: double
          maximum: 3
          minimum: 1
          title: Γ_M0
          description: Steel sections.
        gamma_m1:
          type: number
          format: double
          maximum: 3
          minimum: 1
          title: Γ_M1
          description: Steel that can buckle.
        alpha_tandem_1:
          type: number
          format: double
          maximum: 3
          minimum: 0.1
          title: Α_Q1
          description: On load model 1's tandem in lane 1.
        alpha_tandem_2:
          type: number
          format: double
          maximum: 3
          minimum: 0
          title: Α_Q2
          description: On its tandem in lane 2.
        alpha_tandem_3:
          type: number
          format: double
          maximum: 3
          minimum: 0
          title: Α_Q3
          description: On its tandem in lane 3.
        alpha_distributed_1:
          type: number
          format: double
          maximum: 3
          minimum: 0
          title: Α_q1
          description: On its 9 kN/m² in lane 1.
        alpha_distributed_2:
          type: number
          format: double
          maximum: 3
          minimum: 0
          title: Α_q2
          description: On its 2.5 kN/m² in lane 2.
        alpha_distributed_rest:
          type: number
          format: double
          maximum: 3
          minimum: 0
          title: Α_qi and α_qr
          description: On its 2.5 kN/m² everywhere else.
        beta_axle:
          type: number
          format: double
          maximum: 3
          minimum: 0.1
          title: Β_Q
          description: On load model 2's axle.
        dynamic_factor:
          type:
          - number
          - 'null'
          format: double
          maximum: 3
          minimum: 1
          description: On legal and special vehicles in a rating. Empty means 1.4
            − L/500.
        deflection_ratio:
          type: number
          format: double
          maximum: 1000
          minimum: 100
          title: Deflection limit, span over deflection
          description: Span over the deflection from traffic.
        discount_rate:
          type: number
          format: double
          maximum: 0.3
          minimum: 0
          description: 'Real, a year: 0.02 is 2 %.'
        raw_retention_days:
          type:
          - integer
          - 'null'
          maximum: 36500
          minimum: 30
          title: Keep single readings for (days)
          description: Older raw readings are dropped; daily summaries stay. Empty
            keeps everything.
        weather_source:
          enum:
          - none
          - power
          - open_meteo
          type: string
          x-spec-enum-id: 0a3b864013cfe9a1
          description: |-
            The service that is told the centre of each grid cell with a timber bridge, and gives its weather. Open-Meteo is free for non-commercial use only.

            * `none` - None
            * `power` - NASA POWER
            * `open_meteo` - Open-Meteo
        weather_offer_answered:
          type: boolean
          readOnly: true
          description: The home page no longer offers weather.
      required:
      - code
      - id
      - name
      - weather_offer_answered
    BackTest:
      type: object
      properties:
        pairs:
          type: integer
        rmse:
          type: number
          format: double
        no_change_rmse:
          type: number
          format: double
        ratio:
          type: number
          format: double
      required:
      - no_change_rmse
      - pairs
      - ratio
      - rmse
    Bar:
      additionalProperties: false
      properties:
        nodes:
          description: Two indexes, from 0.
          items:
            maximum: 20000
            minimum: 0
            type: integer
          maxItems: 2
          minItems: 2
          title: Nodes
          type: array
        ea_kn:
          maximum: 1000000000000000.0
          minimum: 0.001
          title: Ea Kn
          type: number
        ei_knm2:
          anyOf:
          - maximum: 1000000000000000.0
            minimum: 1.0e-06
            type: number
          - type: 'null'
          default: null
          description: 'Empty: a pinned bar.'
          title: Ei Knm2
        ga_kn:
          anyOf:
          - maximum: 1.0e+20
            minimum: 0.001
            type: number
          - type: 'null'
          default: null
          description: 'Empty: rigid in shear.'
          title: Ga Kn
        hinges:
          default: []
          description: The ends that carry no moment.
          items:
            enum:
            - start
            - end
            type: string
          maxItems: 2
          title: Hinges
          type: array
        tension_only:
          default: false
          description: A pinned bar that goes slack when pushed.
          title: Tension Only
          type: boolean
      required:
      - nodes
      - ea_kn
      title: Bar
      type: object
    BearingMovementRequest:
      additionalProperties: false
      description: The thermal movement at a bearing, against the travel that it has
        (prEN 1993-2 Annex A).
      properties:
        length_m:
          description: From the fixed bearing to this one.
          exclusiveMinimum: 0
          maximum: 5000
          title: Length M
          type: number
        material:
          default: steel
          enum:
          - steel
          - concrete
          - timber
          title: Material
          type: string
        coldest_c:
          description: The bridge's characteristic temperature.
          maximum: 90
          minimum: -70
          title: Coldest C
          type: number
        warmest_c:
          maximum: 90
          minimum: -70
          title: Warmest C
          type: number
        setting:
          default: estimated
          description: Whether the temperature was measured when the bearing was set,
            or estimated; or the fixed bearing has also been moved.
          enum:
          - measured
          - estimated
          - moved
          title: Setting
          type: string
        margin_c:
          default: 5
          description: ΔT_γ.
          maximum: 30
          minimum: 0
          title: Margin C
          type: number
        other_movement_mm:
          default: 0
          description: 'Each way: shrinkage, moisture, rotation.'
          maximum: 20000
          minimum: 0
          title: Other Movement Mm
          type: number
        travel_mm:
          anyOf:
          - maximum: 20000
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Each way from the middle, as built.
          title: Travel Mm
        lost_travel_mm:
          default: 0
          description: 'Measured: how far off the middle it sits, or what dirt or
            rust blocks.'
          maximum: 20000
          minimum: 0
          title: Lost Travel Mm
          type: number
      required:
      - length_m
      - coldest_c
      - warmest_c
      title: BearingMovement
      type: object
    BlockShearRequest:
      additionalProperties: false
      description: Block and plug shear of one timber layer beside a steel plate (EN
        1995-1-1 Annex A).
      properties:
        strength_class:
          anyOf:
          - maxLength: 40
            type: string
          - type: 'null'
          default: null
          examples:
          - C16
          - C18
          - C24
          - C30
          - C35
          - GL24h
          - GL28h
          - GL30h
          - GL32h
          - GL24c
          - GL28c
          - GL30c
          - GL32c
          title: Strength Class
        properties:
          anyOf:
          - $ref: '#/components/schemas/Properties'
          - type: 'null'
          default: null
          description: For LVL, or another class.
        service_class:
          maximum: 3
          minimum: 1
          title: Service Class
          type: integer
        load_duration:
          default: short
          description: Traffic is short-term.
          enum:
          - permanent
          - long
          - medium
          - short
          - instantaneous
          title: Load Duration
          type: string
        gamma_m:
          anyOf:
          - maximum: 3
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: 'Empty: by EN 1995-2 Table 2.1.'
          title: Gamma M
        thickness_mm:
          description: 't_1: the layer, or the reach into it.'
          maximum: 5000
          minimum: 5
          title: Thickness Mm
          type: number
        tension_length_mm:
          description: 'L_net,t: across the group, less the holes.'
          maximum: 20000
          minimum: 0
          title: Tension Length Mm
          type: number
        shear_length_mm:
          description: 'L_net,v: along both outer rows to the end, less the holes.'
          maximum: 20000
          minimum: 0
          title: Shear Length Mm
          type: number
        plate:
          anyOf:
          - enum:
            - both_sides
            - thick
            - thin
            type: string
          - type: 'null'
          default: null
          description: With a plate on both sides, the whole thickness tears. With
            one, a plug may. A slotted-in plate counts as thick.
          title: Plate
        diameter_mm:
          anyOf:
          - maximum: 30
            minimum: 2
            type: number
          - type: 'null'
          default: null
          description: A plug needs it.
          title: Diameter Mm
        tensile_strength_mpa:
          anyOf:
          - maximum: 1500
            minimum: 200
            type: number
          - type: 'null'
          default: null
          description: f_u,k.
          title: Tensile Strength Mpa
        force_kn:
          description: Design value, along the grain, on this layer.
          maximum: 100000.0
          minimum: 0
          title: Force Kn
          type: number
        lost_width_mm:
          default: 0
          description: Decayed. It is taken off the thickness.
          maximum: 20000
          minimum: 0
          title: Lost Width Mm
          type: number
        lost_depth_mm:
          default: 0
          description: Decayed. Beyond edge_mm it eats into the block.
          maximum: 20000
          minimum: 0
          title: Lost Depth Mm
          type: number
        edge_mm:
          default: 0
          description: From the top or the bottom to the nearest row, as built.
          maximum: 20000
          minimum: 0
          title: Edge Mm
          type: number
      required:
      - service_class
      - thickness_mm
      - tension_length_mm
      - shear_length_mm
      - force_kn
      title: BlockShear
      type: object
    BracingRequest:
      additionalProperties: false
      description: Strength and stiffness of a brace that holds compressed members
        (EN 1995-1-1 9.2.5).
      properties:
        strength_class:
          anyOf:
          - maxLength: 40
            type: string
          - type: 'null'
          default: null
          examples:
          - C16
          - C18
          - C24
          - C30
          - C35
          - GL24h
          - GL28h
          - GL30h
          - GL32h
          - GL24c
          - GL28c
          - GL30c
          - GL32c
          title: Strength Class
        properties:
          anyOf:
          - $ref: '#/components/schemas/Properties'
          - type: 'null'
          default: null
          description: For LVL, or another class.
        service_class:
          maximum: 3
          minimum: 1
          title: Service Class
          type: integer
        load_duration:
          default: short
          description: Traffic is short-term.
          enum:
          - permanent
          - long
          - medium
          - short
          - instantaneous
          title: Load Duration
          type: string
        gamma_m:
          anyOf:
          - maximum: 3
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: 'Empty: by EN 1995-2 Table 2.1.'
          title: Gamma M
        lost_width_mm:
          default: 0
          description: Decayed. Approved measurements raise it.
          maximum: 20000
          minimum: 0
          title: Lost Width Mm
          type: number
        lost_depth_mm:
          default: 0
          description: Decayed. Approved measurements raise it.
          maximum: 20000
          minimum: 0
          title: Lost Depth Mm
          type: number
        width_mm:
          maximum: 20000
          minimum: 0
          title: Width Mm
          type: number
        depth_mm:
          maximum: 20000
          minimum: 0
          title: Depth Mm
          type: number
        k_cr:
          anyOf:
          - maximum: 1
            minimum: 0.1
            type: number
          - type: 'null'
          default: null
          description: 'Empty: 0.67, or 1 for LVL.'
          title: K Cr
        k_sys:
          default: 1
          description: System strength.
          maximum: 1.2
          minimum: 1
          title: K Sys
          type: number
        lateral_length_mm:
          anyOf:
          - maximum: 200000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: 'Effective, for lateral buckling. Empty: held sideways.'
          title: Lateral Length Mm
        bearing_length_mm:
          anyOf:
          - maximum: 200000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          title: Bearing Length Mm
        bearing_spread_mm:
          default: 30
          description: Up to 30 on each side where the member goes on.
          maximum: 60
          minimum: 0
          title: Bearing Spread Mm
          type: number
        k_c90:
          default: 1
          maximum: 1.75
          minimum: 1
          title: K C90
          type: number
        brace_length_mm:
          maximum: 200000
          minimum: 1
          title: Brace Length Mm
          type: number
        brace_angle_deg:
          default: 0
          description: Between the brace and the direction in which it holds.
          maximum: 80
          minimum: 0
          title: Brace Angle Deg
          type: number
        joint_kn_per_mm:
          anyOf:
          - exclusiveMinimum: 0
            maximum: 1000000.0
            type: number
          - type: 'null'
          default: null
          description: The stiffness of each of its two end joints.
          title: Joint Kn Per Mm
        bay_mm:
          description: 'a: between the points that are held.'
          maximum: 200000
          minimum: 1
          title: Bay Mm
          type: number
        held_members:
          default: 1
          description: How many lean on this brace.
          maximum: 100
          minimum: 1
          title: Held Members
          type: integer
        held_product:
          default: solid
          enum:
          - solid
          - glulam
          - lvl
          title: Held Product
          type: string
        held_force_kn:
          default: 0
          description: 'N_d: the mean design compression in each.'
          maximum: 100000.0
          minimum: 0
          title: Held Force Kn
          type: number
        held_moment_knm:
          default: 0
          description: Of each beam whose compressed edge is held.
          maximum: 100000.0
          minimum: 0
          title: Held Moment Knm
          type: number
        held_depth_mm:
          anyOf:
          - maximum: 200000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: Of such a beam.
          title: Held Depth Mm
        held_k_crit:
          default: 0
          description: Of such a beam with no bracing.
          maximum: 1
          minimum: 0
          title: Held K Crit
          type: number
        system_span_m:
          anyOf:
          - maximum: 500
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: 'If it is the end diagonal of a bracing truss: its span.'
          title: System Span M
        wind_kn_per_m:
          default: 0
          description: Design value, along that truss.
          maximum: 100000.0
          minimum: 0
          title: Wind Kn Per M
          type: number
        system_deflection_mm:
          anyOf:
          - maximum: 10000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Of that truss, under q_d and the wind.
          title: System Deflection Mm
      required:
      - service_class
      - width_mm
      - depth_mm
      - brace_length_mm
      - bay_mm
      title: Bracing
      type: object
    Bridge:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        structure:
          anyOf:
          - {}
          - type: 'null'
          description: 'The model that it is rated by: a rating calculation''s inputs,
            under its name.'
        posting_needed:
          type:
          - boolean
          - 'null'
          description: It needs a load limit that is not yet signed (NBI item 41,
            code B).
        posted_limit_t:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 0
          title: Posted limit, t
          description: The limit on the signs, in metric tonnes.
        posting_evaluation:
          type:
          - integer
          - 'null'
          maximum: 5
          minimum: 0
          description: NBI item 70. At 4 or less it cannot carry legal loads.
        operating_rating_t:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 0
          title: Operating rating, t
          description: NBI item 64, in metric tonnes.
        inventory_rating_t:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 0
          title: Inventory rating, t
          description: NBI item 66, in metric tonnes.
        temporary_works:
          enum:
          - shored
          - temporary
          - ''
          type: string
          x-spec-enum-id: 09d31db1912471dc
          description: |-
            NBI item 41, codes D and E, and item 103.

            * `shored` - Shored
            * `temporary` - Temporary structure or repair
        condition_index:
          type:
          - number
          - 'null'
          format: double
          maximum: 100
          minimum: 0
          description: 'A register''s own index, such as Ontario''s BCI: 100 is new,
            under 60 is poor.'
        scour_critical:
          type:
          - boolean
          - 'null'
          description: Its foundations are unstable in scour. Follows the scour rating.
        scour_rating:
          enum:
          - N
          - U
          - T
          - '9'
          - '8'
          - '7'
          - '6'
          - '5'
          - '4'
          - '3'
          - '2'
          - '1'
          - '0'
          - ''
          type: string
          x-spec-enum-id: d28540c585631e7f
          description: |-
            NBI item 113.

            * `N` - N: not over a waterway
            * `U` - U: unknown foundation, not evaluated
            * `T` - T: tidal, not evaluated, thought to be at low risk
            * `9` - 9: founded on dry land
            * `8` - 8: stable, with scour above the footing
            * `7` - 7: countermeasures are in place
            * `6` - 6: not evaluated
            * `5` - 5: stable, with scour within the footing or piles
            * `4` - 4: stable, but exposed foundations need protection
            * `3` - 3: unstable in the assessed scour
            * `2` - 2: extensive scour has occurred
            * `1` - 1: piers or abutments are about to fail
            * `0` - 0: failed by scour
        channel_rating:
          type:
          - integer
          - 'null'
          maximum: 9
          minimum: 0
          description: 'NBI item 61: the channel and its protection, 0 to 9.'
        fracture_critical:
          type:
          - boolean
          - 'null'
          description: It has a steel tension member with no other load path.
        fracture_critical_interval_months:
          type:
          - integer
          - 'null'
          maximum: 600
          minimum: 1
          title: Fracture critical interval (months)
          description: NBI item 92A. Empty means 24.
        fracture_critical_inspected_on:
          type:
          - string
          - 'null'
          format: date
          description: The last one in your register (item 93A).
        underwater_interval_months:
          type:
          - integer
          - 'null'
          maximum: 600
          minimum: 1
          title: Underwater interval (months)
          description: NBI item 92B. Empty means that none is needed.
        underwater_inspected_on:
          type:
          - string
          - 'null'
          format: date
          description: The last one in your register (item 93B).
        special_interval_months:
          type:
          - integer
          - 'null'
          maximum: 600
          minimum: 1
          title: Special interval (months)
          description: NBI item 92C. Empty means that none is needed.
        special_inspected_on:
          type:
          - string
          - 'null'
          format: date
          description: The last one in your register (item 93C).
        unknown_codes:
          type: string
          description: Codes of the register that could not be read. Clear this once
            you have entered what they mean.
          maxLength: 500
        deck_rating:
          type:
          - integer
          - 'null'
          maximum: 9
          minimum: 0
        superstructure_rating:
          type:
          - integer
          - 'null'
          maximum: 9
          minimum: 0
        substructure_rating:
          type:
          - integer
          - 'null'
          maximum: 9
          minimum: 0
        culvert_rating:
          type:
          - integer
          - 'null'
          maximum: 9
          minimum: 0
        code:
          type: string
          maxLength: 64
        name:
          type: string
          maxLength: 200
        status:
          enum:
          - planned
          - in_service
          - restricted
          - closed
          - retired
          type: string
          x-spec-enum-id: 5f4bc19515c12267
          description: |-
            A retired bridge keeps its records, but is no longer assessed.

            * `planned` - Planned
            * `in_service` - In service
            * `restricted` - Restricted
            * `closed` - Closed
            * `retired` - Retired
        owner:
          type: string
          maxLength: 200
        road:
          type: string
          maxLength: 200
        crosses:
          type: string
          maxLength: 200
        location:
          type: string
          maxLength: 200
        latitude:
          type:
          - number
          - 'null'
          format: double
          maximum: 90
          minimum: -90
          title: Latitude (° north)
        longitude:
          type:
          - number
          - 'null'
          format: double
          maximum: 180
          minimum: -180
          title: Longitude (° east)
        material:
          enum:
          - timber
          - steel
          - concrete
          - prestressed_concrete
          - timber_concrete
          - masonry
          - other_metal
          - other
          - ''
          type: string
          description: |-
            * `timber` - Timber
            * `steel` - Steel
            * `concrete` - Concrete
            * `prestressed_concrete` - Prestressed concrete
            * `timber_concrete` - Timber and concrete
            * `masonry` - Masonry
            * `other_metal` - Other metal
            * `other` - Other
          x-spec-enum-id: dff51142f3672f02
        system:
          enum:
          - stress_laminated_deck
          - slab
          - beam
          - box_girder
          - frame
          - truss
          - arch
          - suspension
          - cable_stayed
          - movable
          - culvert
          - other
          - ''
          type: string
          description: |-
            * `stress_laminated_deck` - Stress-laminated deck
            * `slab` - Slab
            * `beam` - Beam
            * `box_girder` - Box girder
            * `frame` - Frame
            * `truss` - Truss
            * `arch` - Arch
            * `suspension` - Suspension
            * `cable_stayed` - Cable-stayed
            * `movable` - Movable
            * `culvert` - Culvert
            * `other` - Other
          x-spec-enum-id: 31d82b83c3d2e34d
          title: Structural system
        use:
          enum:
          - road
          - rail
          - foot
          - other
          - ''
          type: string
          description: |-
            * `road` - Road
            * `rail` - Rail
            * `foot` - Foot
            * `other` - Other
          x-spec-enum-id: 38a1ad6f16d97a05
        year_built:
          type:
          - integer
          - 'null'
          maximum: 2200
          minimum: 1000
        year_reconstructed:
          type:
          - integer
          - 'null'
          maximum: 2200
          minimum: 1000
          description: The year of its last major rebuilding.
        design_life_years:
          type:
          - integer
          - 'null'
          maximum: 1000
          minimum: 1
          title: Design life (years)
          description: Empty means the authority's.
        span_count:
          type:
          - integer
          - 'null'
          maximum: 10000
          minimum: 1
          title: Number of spans
        span_m:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000
          minimum: 0
          title: Span (m)
          description: The longest span.
        length_m:
          type:
          - number
          - 'null'
          format: double
          maximum: 200000
          minimum: 0
          title: Length (m)
        deck_width_m:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 0
          title: Deck width (m)
        deck_material:
          enum:
          - timber
          - steel
          - concrete
          - prestressed_concrete
          - timber_concrete
          - masonry
          - other_metal
          - other
          - ''
          type: string
          description: |-
            * `timber` - Timber
            * `steel` - Steel
            * `concrete` - Concrete
            * `prestressed_concrete` - Prestressed concrete
            * `timber_concrete` - Timber and concrete
            * `masonry` - Masonry
            * `other_metal` - Other metal
            * `other` - Other
          x-spec-enum-id: dff51142f3672f02
        daily_traffic:
          type:
          - integer
          - 'null'
          maximum: 10000000
          minimum: 0
          title: Traffic (vehicles a day)
          description: Vehicles a day, both directions.
        heavy_traffic_percent:
          type:
          - number
          - 'null'
          format: double
          maximum: 100
          minimum: 0
          title: Heavy traffic (%)
        traffic_year:
          type:
          - integer
          - 'null'
          maximum: 2200
          minimum: 1900
          title: Year of the traffic count
        detour_km:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000
          minimum: 0
          title: Detour (km)
        climate_zone:
          enum:
          - a
          - b
          - c
          - d
          - e
          - f
          - g
          - h
          - i
          - k
          - m
          - ''
          type: string
          x-spec-enum-id: b5ee755d5cd2a5db
          description: |-
            From the DuraTB map of Europe.

            * `a` - a (66 days a year)
            * `b` - b (60 days a year)
            * `c` - c (55 days a year)
            * `d` - d (49 days a year)
            * `e` - e (43 days a year)
            * `f` - f (37 days a year)
            * `g` - g (32 days a year)
            * `h` - h (26 days a year)
            * `i` - i (20 days a year)
            * `k` - k (15 days a year)
            * `m` - m (9 days a year)
        reference_dose_days:
          type:
          - number
          - 'null'
          format: double
          maximum: 366
          minimum: 0.1
          title: Reference dose (days a year)
          description: D_E0. Takes precedence over the zone.
        inspection_interval_months:
          type:
          - integer
          - 'null'
          maximum: 600
          minimum: 1
          title: Inspection interval (months)
          description: The bridge's own, if it has one.
        last_inspected_on:
          type:
          - string
          - 'null'
          format: date
          description: The last principal inspection in your earlier register.
        rated_on:
          type:
          - string
          - 'null'
          format: date
          readOnly: true
        condition:
          enum:
          - good
          - fair
          - poor
          - null
          type:
          - string
          - 'null'
          description: |-
            * `good` - Good
            * `fair` - Fair
            * `poor` - Poor
          x-spec-enum-id: d4680c0ed2fe2858
          readOnly: true
        simulated:
          type: boolean
          description: Its data is made up.
        evidence_only:
          type: boolean
          title: Kept only as evidence
          description: 'A case from the literature: it has results, but no plan, alerts
            or work.'
        notes:
          type: string
          maxLength: 20000
        extra:
          title: Your own fields
          description: Your own fields, by name.
        updated_at:
          type: string
          format: date-time
          readOnly: true
        weather_station:
          type:
          - string
          - 'null'
          format: uuid
          description: 'With no zone or dose: the bridge whose weather sensors stand
            for this one.'
      required:
      - code
      - condition
      - id
      - name
      - rated_on
      - updated_at
    BridgeForecast:
      type: object
      properties:
        rated_on:
          type:
          - string
          - 'null'
          format: date
        not_assessed:
          type:
          - string
          - 'null'
        pooled:
          type:
          - boolean
          - 'null'
          description: Its material has too little data.
        back_test:
          anyOf:
          - $ref: '#/components/schemas/BackTest'
          - type: 'null'
        years:
          type: array
          items:
            $ref: '#/components/schemas/BridgeYear'
      required:
      - back_test
      - not_assessed
      - pooled
      - rated_on
      - years
    BridgeRequest:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        effective_on:
          type:
          - string
          - 'null'
          format: date
          writeOnly: true
          description: The day from which the values that you send hold. Without it,
            they correct the whole history.
        structure:
          anyOf:
          - {}
          - type: 'null'
          description: 'The model that it is rated by: a rating calculation''s inputs,
            under its name.'
        posting_needed:
          type:
          - boolean
          - 'null'
          description: It needs a load limit that is not yet signed (NBI item 41,
            code B).
        posted_limit_t:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 0
          title: Posted limit, t
          description: The limit on the signs, in metric tonnes.
        posting_evaluation:
          type:
          - integer
          - 'null'
          maximum: 5
          minimum: 0
          description: NBI item 70. At 4 or less it cannot carry legal loads.
        operating_rating_t:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 0
          title: Operating rating, t
          description: NBI item 64, in metric tonnes.
        inventory_rating_t:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 0
          title: Inventory rating, t
          description: NBI item 66, in metric tonnes.
        temporary_works:
          enum:
          - shored
          - temporary
          - ''
          type: string
          x-spec-enum-id: 09d31db1912471dc
          description: |-
            NBI item 41, codes D and E, and item 103.

            * `shored` - Shored
            * `temporary` - Temporary structure or repair
        condition_index:
          type:
          - number
          - 'null'
          format: double
          maximum: 100
          minimum: 0
          description: 'A register''s own index, such as Ontario''s BCI: 100 is new,
            under 60 is poor.'
        scour_critical:
          type:
          - boolean
          - 'null'
          description: Its foundations are unstable in scour. Follows the scour rating.
        scour_rating:
          enum:
          - N
          - U
          - T
          - '9'
          - '8'
          - '7'
          - '6'
          - '5'
          - '4'
          - '3'
          - '2'
          - '1'
          - '0'
          - ''
          type: string
          x-spec-enum-id: d28540c585631e7f
          description: |-
            NBI item 113.

            * `N` - N: not over a waterway
            * `U` - U: unknown foundation, not evaluated
            * `T` - T: tidal, not evaluated, thought to be at low risk
            * `9` - 9: founded on dry land
            * `8` - 8: stable, with scour above the footing
            * `7` - 7: countermeasures are in place
            * `6` - 6: not evaluated
            * `5` - 5: stable, with scour within the footing or piles
            * `4` - 4: stable, but exposed foundations need protection
            * `3` - 3: unstable in the assessed scour
            * `2` - 2: extensive scour has occurred
            * `1` - 1: piers or abutments are about to fail
            * `0` - 0: failed by scour
        channel_rating:
          type:
          - integer
          - 'null'
          maximum: 9
          minimum: 0
          description: 'NBI item 61: the channel and its protection, 0 to 9.'
        fracture_critical:
          type:
          - boolean
          - 'null'
          description: It has a steel tension member with no other load path.
        fracture_critical_interval_months:
          type:
          - integer
          - 'null'
          maximum: 600
          minimum: 1
          title: Fracture critical interval (months)
          description: NBI item 92A. Empty means 24.
        fracture_critical_inspected_on:
          type:
          - string
          - 'null'
          format: date
          description: The last one in your register (item 93A).
        underwater_interval_months:
          type:
          - integer
          - 'null'
          maximum: 600
          minimum: 1
          title: Underwater interval (months)
          description: NBI item 92B. Empty means that none is needed.
        underwater_inspected_on:
          type:
          - string
          - 'null'
          format: date
          description: The last one in your register (item 93B).
        special_interval_months:
          type:
          - integer
          - 'null'
          maximum: 600
          minimum: 1
          title: Special interval (months)
          description: NBI item 92C. Empty means that none is needed.
        special_inspected_on:
          type:
          - string
          - 'null'
          format: date
          description: The last one in your register (item 93C).
        unknown_codes:
          type: string
          description: Codes of the register that could not be read. Clear this once
            you have entered what they mean.
          maxLength: 500
        deck_rating:
          type:
          - integer
          - 'null'
          maximum: 9
          minimum: 0
        superstructure_rating:
          type:
          - integer
          - 'null'
          maximum: 9
          minimum: 0
        substructure_rating:
          type:
          - integer
          - 'null'
          maximum: 9
          minimum: 0
        culvert_rating:
          type:
          - integer
          - 'null'
          maximum: 9
          minimum: 0
        code:
          type: string
          minLength: 1
          maxLength: 64
        name:
          type: string
          minLength: 1
          maxLength: 200
        status:
          enum:
          - planned
          - in_service
          - restricted
          - closed
          - retired
          type: string
          x-spec-enum-id: 5f4bc19515c12267
          description: |-
            A retired bridge keeps its records, but is no longer assessed.

            * `planned` - Planned
            * `in_service` - In service
            * `restricted` - Restricted
            * `closed` - Closed
            * `retired` - Retired
        owner:
          type: string
          maxLength: 200
        road:
          type: string
          maxLength: 200
        crosses:
          type: string
          maxLength: 200
        location:
          type: string
          maxLength: 200
        latitude:
          type:
          - number
          - 'null'
          format: double
          maximum: 90
          minimum: -90
          title: Latitude (° north)
        longitude:
          type:
          - number
          - 'null'
          format: double
          maximum: 180
          minimum: -180
          title: Longitude (° east)
        material:
          enum:
          - timber
          - steel
          - concrete
          - prestressed_concrete
          - timber_concrete
          - masonry
          - other_metal
          - other
          - ''
          type: string
          description: |-
            * `timber` - Timber
            * `steel` - Steel
            * `concrete` - Concrete
            * `prestressed_concrete` - Prestressed concrete
            * `timber_concrete` - Timber and concrete
            * `masonry` - Masonry
            * `other_metal` - Other metal
            * `other` - Other
          x-spec-enum-id: dff51142f3672f02
        system:
          enum:
          - stress_laminated_deck
          - slab
          - beam
          - box_girder
          - frame
          - truss
          - arch
          - suspension
          - cable_stayed
          - movable
          - culvert
          - other
          - ''
          type: string
          description: |-
            * `stress_laminated_deck` - Stress-laminated deck
            * `slab` - Slab
            * `beam` - Beam
            * `box_girder` - Box girder
            * `frame` - Frame
            * `truss` - Truss
            * `arch` - Arch
            * `suspension` - Suspension
            * `cable_stayed` - Cable-stayed
            * `movable` - Movable
            * `culvert` - Culvert
            * `other` - Other
          x-spec-enum-id: 31d82b83c3d2e34d
          title: Structural system
        use:
          enum:
          - road
          - rail
          - foot
          - other
          - ''
          type: string
          description: |-
            * `road` - Road
            * `rail` - Rail
            * `foot` - Foot
            * `other` - Other
          x-spec-enum-id: 38a1ad6f16d97a05
        year_built:
          type:
          - integer
          - 'null'
          maximum: 2200
          minimum: 1000
        year_reconstructed:
          type:
          - integer
          - 'null'
          maximum: 2200
          minimum: 1000
          description: The year of its last major rebuilding.
        design_life_years:
          type:
          - integer
          - 'null'
          maximum: 1000
          minimum: 1
          title: Design life (years)
          description: Empty means the authority's.
        span_count:
          type:
          - integer
          - 'null'
          maximum: 10000
          minimum: 1
          title: Number of spans
        span_m:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000
          minimum: 0
          title: Span (m)
          description: The longest span.
        length_m:
          type:
          - number
          - 'null'
          format: double
          maximum: 200000
          minimum: 0
          title: Length (m)
        deck_width_m:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 0
          title: Deck width (m)
        deck_material:
          enum:
          - timber
          - steel
          - concrete
          - prestressed_concrete
          - timber_concrete
          - masonry
          - other_metal
          - other
          - ''
          type: string
          description: |-
            * `timber` - Timber
            * `steel` - Steel
            * `concrete` - Concrete
            * `prestressed_concrete` - Prestressed concrete
            * `timber_concrete` - Timber and concrete
            * `masonry` - Masonry
            * `other_metal` - Other metal
            * `other` - Other
          x-spec-enum-id: dff51142f3672f02
        daily_traffic:
          type:
          - integer
          - 'null'
          maximum: 10000000
          minimum: 0
          title: Traffic (vehicles a day)
          description: Vehicles a day, both directions.
        heavy_traffic_percent:
          type:
          - number
          - 'null'
          format: double
          maximum: 100
          minimum: 0
          title: Heavy traffic (%)
        traffic_year:
          type:
          - integer
          - 'null'
          maximum: 2200
          minimum: 1900
          title: Year of the traffic count
        detour_km:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000
          minimum: 0
          title: Detour (km)
        climate_zone:
          enum:
          - a
          - b
          - c
          - d
          - e
          - f
          - g
          - h
          - i
          - k
          - m
          - ''
          type: string
          x-spec-enum-id: b5ee755d5cd2a5db
          description: |-
            From the DuraTB map of Europe.

            * `a` - a (66 days a year)
            * `b` - b (60 days a year)
            * `c` - c (55 days a year)
            * `d` - d (49 days a year)
            * `e` - e (43 days a year)
            * `f` - f (37 days a year)
            * `g` - g (32 days a year)
            * `h` - h (26 days a year)
            * `i` - i (20 days a year)
            * `k` - k (15 days a year)
            * `m` - m (9 days a year)
        reference_dose_days:
          type:
          - number
          - 'null'
          format: double
          maximum: 366
          minimum: 0.1
          title: Reference dose (days a year)
          description: D_E0. Takes precedence over the zone.
        inspection_interval_months:
          type:
          - integer
          - 'null'
          maximum: 600
          minimum: 1
          title: Inspection interval (months)
          description: The bridge's own, if it has one.
        last_inspected_on:
          type:
          - string
          - 'null'
          format: date
          description: The last principal inspection in your earlier register.
        simulated:
          type: boolean
          description: Its data is made up.
        evidence_only:
          type: boolean
          title: Kept only as evidence
          description: 'A case from the literature: it has results, but no plan, alerts
            or work.'
        notes:
          type: string
          maxLength: 20000
        extra:
          title: Your own fields
          description: Your own fields, by name.
        weather_station:
          type:
          - string
          - 'null'
          format: uuid
          description: 'With no zone or dose: the bridge whose weather sensors stand
            for this one.'
      required:
      - code
      - name
    BridgeYear:
      type: object
      properties:
        year:
          type: integer
        chance_of_poor:
          type: number
          format: double
        expected_ratings:
          type: object
          additionalProperties:
            type: number
            format: double
      required:
      - chance_of_poor
      - expected_ratings
      - year
    BudgetEffect:
      properties:
        name:
          title: Name
          type: string
        adopted:
          title: Adopted
          type: boolean
        solved_on:
          format: date
          title: Solved On
          type: string
        years:
          items:
            $ref: '#/components/schemas/YearOfBudget'
          title: Years
          type: array
        risk_avoided:
          anyOf:
          - type: number
          - type: 'null'
          description: A share of the risk of doing no work.
          title: Risk Avoided
        critical_shortfall:
          title: Critical Shortfall
          type: number
        critical_left_out:
          title: Critical Left Out
          type: integer
        without_cost:
          title: Without Cost
          type: integer
      required:
      - name
      - adopted
      - solved_on
      - years
      - risk_avoided
      - critical_shortfall
      - critical_left_out
      - without_cost
      title: BudgetEffect
      type: object
    BudgetYear:
      type: object
      properties:
        year:
          type: integer
        budget:
          type: number
          format: double
        spent:
          type: number
          format: double
        items:
          type: integer
        risk:
          type: number
          format: double
        backlog_items:
          type: integer
          description: Due, and not done, at the year's end.
        backlog_cost:
          type: number
          format: double
      required:
      - backlog_cost
      - backlog_items
      - budget
      - items
      - risk
      - spent
      - year
    BudgetYearRequest:
      type: object
      properties:
        year:
          type: integer
        budget:
          type: number
          format: double
        spent:
          type: number
          format: double
        items:
          type: integer
        risk:
          type: number
          format: double
        backlog_items:
          type: integer
          description: Due, and not done, at the year's end.
        backlog_cost:
          type: number
          format: double
      required:
      - backlog_cost
      - backlog_items
      - budget
      - items
      - risk
      - spent
      - year
    Calculation:
      type: object
      properties:
        name:
          type: string
        summary:
          type: string
        inputs:
          type: object
          additionalProperties: {}
          description: A JSON Schema.
      required:
      - inputs
      - name
      - summary
    Calibration:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        valid_from:
          type: string
          format: date-time
        gain:
          type: number
          format: double
          maximum: 1000000.0
          minimum: -1000000.0
        offset:
          type: number
          format: double
          maximum: 1000000.0
          minimum: -1000000.0
        note:
          type: string
          maxLength: 200
        sensor:
          type: string
          format: uuid
      required:
      - id
      - sensor
      - valid_from
    CalibrationRequest:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        valid_from:
          type: string
          format: date-time
        gain:
          type: number
          format: double
          maximum: 1000000.0
          minimum: -1000000.0
        offset:
          type: number
          format: double
          maximum: 1000000.0
          minimum: -1000000.0
        note:
          type: string
          maxLength: 200
        sensor:
          type: string
          format: uuid
      required:
      - sensor
      - valid_from
    CapacityAnswer:
      type: object
      properties:
        not_assessed:
          description: The reason, if there is no answer.
          anyOf:
          - type: string
          - type: 'null'
        verdict:
          description: Never null in an answer.
          anyOf:
          - enum:
            - fails
            - incomplete
            - passes
          - type: 'null'
        passes:
          description: True only when the verdict is.
          type: boolean
        needs:
          description: What to measure or enter.
          type: array
          items:
            type: string
        utilisation:
          description: As inspected.
          anyOf:
          - type: number
          - type: 'null'
        governing:
          anyOf:
          - type: string
          - type: 'null'
        as_built_utilisation:
          anyOf:
          - type: number
          - type: 'null'
        strength_utilisation:
          anyOf:
          - type: number
          - type: 'null'
        service_utilisation:
          anyOf:
          - type: number
          - type: 'null'
        heaviest_vehicle_kn:
          description: It passes every check. Null where that cannot be said.
          anyOf:
          - type: number
          - type: 'null'
        heaviest_by_strength_kn:
          description: Deflection aside.
          anyOf:
          - type: number
          - type: 'null'
        faults:
          type: array
          items:
            type: string
        decay_unmeasured:
          type: boolean
        lacks_input:
          description: A check could not be made.
          type: boolean
        observed_on:
          description: When decay was last seen or measured.
          anyOf:
          - type: string
            format: date
          - type: 'null'
        is_measured:
          description: Measured values have gone into it.
          type: boolean
        holds_if_dry:
          description: Its strength fails only because wet wood is in service class
            3.
          type: boolean
        left_out:
          type: string
        assumed:
          description: No engineer has confirmed the inputs.
          type: boolean
        summary:
          type: string
          description: The answer in words.
        sheet:
          anyOf:
          - $ref: '#/components/schemas/Sheet'
          - type: 'null'
      required:
      - as_built_utilisation
      - assumed
      - decay_unmeasured
      - faults
      - governing
      - heaviest_by_strength_kn
      - heaviest_vehicle_kn
      - holds_if_dry
      - is_measured
      - lacks_input
      - left_out
      - needs
      - not_assessed
      - observed_on
      - passes
      - service_utilisation
      - sheet
      - strength_utilisation
      - summary
      - utilisation
      - verdict
    Care:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        interval_years:
          type: number
          format: double
          readOnly: true
        due_on:
          type:
          - string
          - 'null'
          format: date
          readOnly: true
        task:
          enum:
          - cleaning
          - vegetation
          - paint
          - sheltered_paint
          - restressing
          - deck_renewal
          - railing_renewal
          type: string
          description: |-
            * `cleaning` - Cleaning
            * `vegetation` - Vegetation
            * `paint` - Paint
            * `sheltered_paint` - Sheltered paint
            * `restressing` - Restressing
            * `deck_renewal` - Deck renewal
            * `railing_renewal` - Railing renewal
          x-spec-enum-id: 398253b2b89347c9
        base_years:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0.1
          title: Base interval (years)
          description: Empty means DuraTB's interval.
        climate_factor:
          type: number
          format: double
          maximum: 10
          minimum: 0.1
          description: f1. Under 1 shortens the interval.
        salt_factor:
          type: number
          format: double
          maximum: 10
          minimum: 0.1
          description: f2.
        traffic_factor:
          type: number
          format: double
          maximum: 10
          minimum: 0.1
          description: f3, for road bridges only.
        cost:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000000000000.0
          minimum: 0
          description: Each time. For a renewal, empty means the component's.
        co2_kg:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000000000000.0
          minimum: 0
          title: Kg CO2e
          description: Each time.
        last_done_on:
          type:
          - string
          - 'null'
          format: date
          description: Empty means when it was new.
        bridge:
          type: string
          format: uuid
        component:
          type:
          - string
          - 'null'
          format: uuid
      required:
      - bridge
      - due_on
      - id
      - interval_years
      - task
    CareAdded:
      type: object
      properties:
        created:
          type: integer
      required:
      - created
    CareIntervalRequest:
      additionalProperties: false
      description: The interval of recurring care, with your own factors for climate,
        salt and traffic.
      properties:
        task:
          enum:
          - cleaning
          - vegetation
          - paint
          - sheltered_paint
          - restressing
          - deck_renewal
          - railing_renewal
          title: Task
          type: string
        base_years:
          anyOf:
          - maximum: 200
            minimum: 0.1
            type: number
          - type: 'null'
          default: null
          description: Empty means the report's.
          title: Base Years
        climate_factor:
          default: 1
          description: f1. Under 1 shortens the interval.
          maximum: 10
          minimum: 0.1
          title: Climate Factor
          type: number
        salt_factor:
          default: 1
          description: f2.
          maximum: 10
          minimum: 0.1
          title: Salt Factor
          type: number
        traffic_factor:
          default: 1
          description: f3, for road bridges only.
          maximum: 10
          minimum: 0.1
          title: Traffic Factor
          type: number
      required:
      - task
      title: CareInterval
      type: object
    CareRequest:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        task:
          enum:
          - cleaning
          - vegetation
          - paint
          - sheltered_paint
          - restressing
          - deck_renewal
          - railing_renewal
          type: string
          description: |-
            * `cleaning` - Cleaning
            * `vegetation` - Vegetation
            * `paint` - Paint
            * `sheltered_paint` - Sheltered paint
            * `restressing` - Restressing
            * `deck_renewal` - Deck renewal
            * `railing_renewal` - Railing renewal
          x-spec-enum-id: 398253b2b89347c9
        base_years:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0.1
          title: Base interval (years)
          description: Empty means DuraTB's interval.
        climate_factor:
          type: number
          format: double
          maximum: 10
          minimum: 0.1
          description: f1. Under 1 shortens the interval.
        salt_factor:
          type: number
          format: double
          maximum: 10
          minimum: 0.1
          description: f2.
        traffic_factor:
          type: number
          format: double
          maximum: 10
          minimum: 0.1
          description: f3, for road bridges only.
        cost:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000000000000.0
          minimum: 0
          description: Each time. For a renewal, empty means the component's.
        co2_kg:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000000000000.0
          minimum: 0
          title: Kg CO2e
          description: Each time.
        last_done_on:
          type:
          - string
          - 'null'
          format: date
          description: Empty means when it was new.
        bridge:
          type: string
          format: uuid
        component:
          type:
          - string
          - 'null'
          format: uuid
      required:
      - bridge
      - task
    CleanVisit:
      additionalProperties: false
      properties:
        age_years:
          maximum: 1000
          minimum: 0
          title: Age Years
          type: number
        detection:
          default: 0.5
          description: 'The chance that it would have found decay: 0.7 if probed,
            0.5 if only seen.'
          maximum: 1
          minimum: 0
          title: Detection
          type: number
      required:
      - age_years
      title: CleanVisit
      type: object
    ClosingRequest:
      type: object
      description: Read-only fields may be sent back, so that a client can PUT what
        it got.
      properties:
        reason:
          type: string
          minLength: 1
          maxLength: 2000
      required:
      - reason
    CommentRequest:
      type: object
      description: Read-only fields may be sent back, so that a client can PUT what
        it got.
      properties:
        text:
          type: string
          minLength: 1
          maxLength: 2000
      required:
      - text
    CompletionRequest:
      type: object
      description: Read-only fields may be sent back, so that a client can PUT what
        it got.
      properties:
        completed_on:
          type: string
          format: date
          description: Empty means today.
        actual_cost:
          type: number
          format: double
          maximum: 10000000000000.0
          minimum: 0
        rod_force_kn:
          type: number
          format: double
          maximum: 10000
          minimum: 1
    Component:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        fatigue:
          anyOf:
          - $ref: '#/components/schemas/FatigueDetail'
          - type: 'null'
        durability:
          anyOf:
          - $ref: '#/components/schemas/Durability'
          - type: 'null'
        code:
          type: string
          maxLength: 64
        name:
          type: string
          maxLength: 200
        kind:
          enum:
          - superstructure
          - deck
          - beam
          - cross_beam
          - truss_member
          - arch
          - hanger
          - bracing
          - connection
          - prestressing
          - bearing
          - substructure
          - abutment
          - pier
          - railing
          - cladding
          - surfacing
          - joint
          - drainage
          - other
          - ''
          type: string
          description: |-
            * `superstructure` - Superstructure
            * `deck` - Deck
            * `beam` - Beam
            * `cross_beam` - Cross beam
            * `truss_member` - Truss member
            * `arch` - Arch
            * `hanger` - Hanger
            * `bracing` - Bracing
            * `connection` - Connection
            * `prestressing` - Prestressing
            * `bearing` - Bearing
            * `substructure` - Substructure
            * `abutment` - Abutment
            * `pier` - Pier
            * `railing` - Railing
            * `cladding` - Cladding
            * `surfacing` - Surfacing
            * `joint` - Joint
            * `drainage` - Drainage
            * `other` - Other
          x-spec-enum-id: 51048a74f698260d
        material:
          enum:
          - timber
          - steel
          - concrete
          - prestressed_concrete
          - timber_concrete
          - masonry
          - other_metal
          - other
          - ''
          type: string
          description: |-
            * `timber` - Timber
            * `steel` - Steel
            * `concrete` - Concrete
            * `prestressed_concrete` - Prestressed concrete
            * `timber_concrete` - Timber and concrete
            * `masonry` - Masonry
            * `other_metal` - Other metal
            * `other` - Other
          x-spec-enum-id: dff51142f3672f02
        element_number:
          type:
          - integer
          - 'null'
          maximum: 9999
          minimum: 1
          description: Of FHWA's bridge elements, as 111 for a timber girder.
        quantity:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000000000.0
          minimum: 0
        quantity_unit:
          enum:
          - each
          - m
          - m2
          - m3
          - ''
          type: string
          description: |-
            * `each` - each
            * `m` - m
            * `m2` - m²
            * `m3` - m³
          x-spec-enum-id: e5f8b3408aaab7a6
        width_mm:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000000.0
          minimum: 0
          title: Width (mm)
        depth_mm:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000000.0
          minimum: 0
          title: Depth (mm)
        replacement_value:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000000000000.0
          minimum: 0
          description: In your currency. Weights the health index.
        installed_on:
          type:
          - string
          - 'null'
          format: date
          description: Empty means the first day of the year in which the bridge was
            built.
        capacity:
          anyOf:
          - {}
          - type: 'null'
          description: The inputs of each capacity check, under its name.
        protected_by:
          type: array
          items:
            type: string
            format: uuid
          description: The components of this bridge that keep water off it, so that
            a leak in one of them wets it too. With none, surfacing protects the deck.
        members:
          type: array
          items:
            type: string
            maxLength: 60
          description: The members of the bridge's model that it stands for or, as
            a connection, joins. With none, its code, its name and its kind are read.
        assumed:
          type: boolean
          title: The inputs are assumed
          description: The inputs are a template's, and no engineer has confirmed
            them.
        updated_at:
          type: string
          format: date-time
          readOnly: true
        bridge:
          type: string
          format: uuid
        parent:
          type:
          - string
          - 'null'
          format: uuid
          title: Part of
      required:
      - bridge
      - code
      - id
      - name
      - updated_at
    ComponentAnswer:
      type: object
      properties:
        id:
          type: string
          format: uuid
        code:
          type: string
        service_life:
          anyOf:
          - $ref: '#/components/schemas/ServiceLifeAnswer'
          - type: 'null'
        fatigue:
          anyOf:
          - $ref: '#/components/schemas/FatigueAnswer'
          - type: 'null'
        capacity:
          anyOf:
          - $ref: '#/components/schemas/CapacityAnswer'
          - type: 'null'
        prestress:
          anyOf:
          - $ref: '#/components/schemas/PrestressAnswer'
          - type: 'null'
      required:
      - capacity
      - code
      - fatigue
      - id
      - prestress
      - service_life
    ComponentChange:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        effective_on:
          type:
          - string
          - 'null'
          format: date
          readOnly: true
          description: 'Null: the facts that held before the first change.'
        facts:
          readOnly: true
          description: What the change said, under paths such as durability.protection.
            Null takes an input out.
        created_at:
          type: string
          format: date-time
          readOnly: true
        component:
          type: string
          format: uuid
      required:
      - component
      - created_at
      - effective_on
      - facts
      - id
    ComponentRequest:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        effective_on:
          type:
          - string
          - 'null'
          format: date
          writeOnly: true
          description: The day from which the values that you send hold. Without it,
            they correct the whole history.
        fatigue:
          anyOf:
          - $ref: '#/components/schemas/FatigueDetailRequest'
          - type: 'null'
        durability:
          anyOf:
          - $ref: '#/components/schemas/DurabilityRequest'
          - type: 'null'
        code:
          type: string
          minLength: 1
          maxLength: 64
        name:
          type: string
          minLength: 1
          maxLength: 200
        kind:
          enum:
          - superstructure
          - deck
          - beam
          - cross_beam
          - truss_member
          - arch
          - hanger
          - bracing
          - connection
          - prestressing
          - bearing
          - substructure
          - abutment
          - pier
          - railing
          - cladding
          - surfacing
          - joint
          - drainage
          - other
          - ''
          type: string
          description: |-
            * `superstructure` - Superstructure
            * `deck` - Deck
            * `beam` - Beam
            * `cross_beam` - Cross beam
            * `truss_member` - Truss member
            * `arch` - Arch
            * `hanger` - Hanger
            * `bracing` - Bracing
            * `connection` - Connection
            * `prestressing` - Prestressing
            * `bearing` - Bearing
            * `substructure` - Substructure
            * `abutment` - Abutment
            * `pier` - Pier
            * `railing` - Railing
            * `cladding` - Cladding
            * `surfacing` - Surfacing
            * `joint` - Joint
            * `drainage` - Drainage
            * `other` - Other
          x-spec-enum-id: 51048a74f698260d
        material:
          enum:
          - timber
          - steel
          - concrete
          - prestressed_concrete
          - timber_concrete
          - masonry
          - other_metal
          - other
          - ''
          type: string
          description: |-
            * `timber` - Timber
            * `steel` - Steel
            * `concrete` - Concrete
            * `prestressed_concrete` - Prestressed concrete
            * `timber_concrete` - Timber and concrete
            * `masonry` - Masonry
            * `other_metal` - Other metal
            * `other` - Other
          x-spec-enum-id: dff51142f3672f02
        element_number:
          type:
          - integer
          - 'null'
          maximum: 9999
          minimum: 1
          description: Of FHWA's bridge elements, as 111 for a timber girder.
        quantity:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000000000.0
          minimum: 0
        quantity_unit:
          enum:
          - each
          - m
          - m2
          - m3
          - ''
          type: string
          description: |-
            * `each` - each
            * `m` - m
            * `m2` - m²
            * `m3` - m³
          x-spec-enum-id: e5f8b3408aaab7a6
        width_mm:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000000.0
          minimum: 0
          title: Width (mm)
        depth_mm:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000000.0
          minimum: 0
          title: Depth (mm)
        replacement_value:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000000000000.0
          minimum: 0
          description: In your currency. Weights the health index.
        installed_on:
          type:
          - string
          - 'null'
          format: date
          description: Empty means the first day of the year in which the bridge was
            built.
        capacity:
          anyOf:
          - {}
          - type: 'null'
          description: The inputs of each capacity check, under its name.
        protected_by:
          type: array
          items:
            type: string
            format: uuid
          description: The components of this bridge that keep water off it, so that
            a leak in one of them wets it too. With none, surfacing protects the deck.
        members:
          type: array
          items:
            type: string
            minLength: 1
            maxLength: 60
          description: The members of the bridge's model that it stands for or, as
            a connection, joins. With none, its code, its name and its kind are read.
        assumed:
          type: boolean
          title: The inputs are assumed
          description: The inputs are a template's, and no engineer has confirmed
            them.
        bridge:
          type: string
          format: uuid
        parent:
          type:
          - string
          - 'null'
          format: uuid
          title: Part of
      required:
      - bridge
      - code
      - name
    ComponentsToAddRequest:
      type: object
      description: Read-only fields may be sent back, so that a client can PUT what
        it got.
      properties:
        template:
          enum:
          - stress_laminated_deck
          - glulam_beam
          - truss
          - arch
          - timber_concrete
          - treated_timber
          - steel_girder
          - fitting
          type: string
          x-spec-enum-id: 6839a3ba425a35a4
          default: treated_timber
          description: |-
            `fitting` is the one that fits each bridge's system, with covered spruce.

            * `stress_laminated_deck` - stress_laminated_deck
            * `glulam_beam` - glulam_beam
            * `truss` - truss
            * `arch` - arch
            * `timber_concrete` - timber_concrete
            * `treated_timber` - treated_timber
            * `steel_girder` - steel_girder
            * `fitting` - fitting
        bridges:
          type: array
          items:
            type: string
            format: uuid
          description: 'Left out: all that the filters select.'
          maxItems: 50000
    Conditions:
      properties:
        good:
          default: 0
          title: Good
          type: integer
        fair:
          default: 0
          title: Fair
          type: integer
        poor:
          default: 0
          title: Poor
          type: integer
        not_rated:
          default: 0
          title: Not Rated
          type: integer
      title: Conditions
      type: object
    ConditionsOfYear:
      properties:
        good:
          default: 0
          title: Good
          type: integer
        fair:
          default: 0
          title: Fair
          type: integer
        poor:
          default: 0
          title: Poor
          type: integer
        not_rated:
          default: 0
          title: Not Rated
          type: integer
        year:
          title: Year
          type: integer
      required:
      - year
      title: ConditionsOfYear
      type: object
    ConnectorJointRequest:
      additionalProperties: false
      description: Split rings, shear plates or toothed plates between timbers (EN
        1995-1-1 8.9, 8.10).
      properties:
        strength_class:
          anyOf:
          - maxLength: 40
            type: string
          - type: 'null'
          default: null
          examples:
          - C16
          - C18
          - C24
          - C30
          - C35
          - GL24h
          - GL28h
          - GL30h
          - GL32h
          - GL24c
          - GL28c
          - GL30c
          - GL32c
          title: Strength Class
        properties:
          anyOf:
          - $ref: '#/components/schemas/Properties'
          - type: 'null'
          default: null
          description: For LVL, or another class.
        service_class:
          maximum: 3
          minimum: 1
          title: Service Class
          type: integer
        load_duration:
          default: short
          description: Traffic is short-term.
          enum:
          - permanent
          - long
          - medium
          - short
          - instantaneous
          title: Load Duration
          type: string
        gamma_m:
          anyOf:
          - maximum: 3
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: 'Empty: by EN 1995-2 Table 2.1.'
          title: Gamma M
        shear_planes:
          default: 2
          description: Two for a member between two others.
          maximum: 2
          minimum: 1
          title: Shear Planes
          type: integer
        outer_mm:
          description: 't_1: each outer member, or that under the head.'
          maximum: 5000
          minimum: 1
          title: Outer Mm
          type: number
        inner_mm:
          description: 't_2: the middle member, or the fastener''s reach into the
            second.'
          maximum: 5000
          minimum: 1
          title: Inner Mm
          type: number
        member:
          default: inner
          description: Which of them this component is. The layout and the loss are
            its.
          enum:
          - inner
          - outer
          title: Member
          type: string
        other_angle_deg:
          default: 0
          description: Between force and grain in the other member.
          maximum: 90
          minimum: 0
          title: Other Angle Deg
          type: number
        other_density_kg_per_m3:
          anyOf:
          - maximum: 1500
            minimum: 100
            type: number
          - type: 'null'
          default: null
          description: 'ρ_k. Empty: the same.'
          title: Other Density Kg Per M3
        lost_width_mm:
          default: 0
          description: Decayed. It is taken off this member's thickness.
          maximum: 20000
          minimum: 0
          title: Lost Width Mm
          type: number
        lost_depth_mm:
          anyOf:
          - maximum: 20000
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Decayed. It takes out rows.
          title: Lost Depth Mm
        lost_depth_opposite_mm:
          anyOf:
          - maximum: 20000
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: 'The part of that loss which is on the opposite face. Empty:
            all is on one face.'
          title: Lost Depth Opposite Mm
        in_a_row:
          default: 1
          description: Along the grain.
          maximum: 100
          minimum: 1
          title: In A Row
          type: integer
        rows:
          default: 1
          maximum: 100
          minimum: 1
          title: Rows
          type: integer
        spacing_mm:
          anyOf:
          - maximum: 5000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: a_1, along the grain.
          title: Spacing Mm
        row_spacing_mm:
          anyOf:
          - maximum: 5000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: a_2, across the grain.
          title: Row Spacing Mm
        edge_mm:
          anyOf:
          - maximum: 5000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: 'a_4: from the top or the bottom to the nearest row, as built.'
          title: Edge Mm
        force_kn:
          description: Design value.
          maximum: 100000.0
          minimum: 0
          title: Force Kn
          type: number
        angle_deg:
          default: 0
          description: Between force and grain.
          maximum: 90
          minimum: 0
          title: Angle Deg
          type: number
        depth_mm:
          anyOf:
          - maximum: 5000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: Of the member, for splitting.
          title: Depth Mm
        loaded_edge_mm:
          anyOf:
          - maximum: 5000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: 'h_e: to the farthest fastener.'
          title: Loaded Edge Mm
        splitting_shear_kn:
          anyOf:
          - maximum: 100000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: 'The larger shear beside the joint. Empty: the force across
            the grain.'
          title: Splitting Shear Kn
        end_mm:
          anyOf:
          - maximum: 5000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: 'a_3,t: to the end that it pulls towards.'
          title: End Mm
        loaded_edge_distance_mm:
          anyOf:
          - maximum: 5000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: 'a_4,t: from the edge that it pulls towards to the nearest
            row.'
          title: Loaded Edge Distance Mm
        connector:
          description: Shear plates count as split rings. Toothed plates are types
            C1 to C9, and spiked rings C10 and C11.
          enum:
          - split_ring
          - toothed_plate
          - spiked_ring
          title: Connector
          type: string
        connector_mm:
          description: 'd_c: its diameter, or its side.'
          maximum: 200
          minimum: 30
          title: Connector Mm
          type: number
        embedment_mm:
          description: 'h_e: its depth in each member.'
          maximum: 50
          minimum: 2
          title: Embedment Mm
          type: number
        bolt_mm:
          anyOf:
          - maximum: 30
            minimum: 6
            type: number
          - type: 'null'
          default: null
          description: The bolt adds its own capacity to a toothed connector's.
          title: Bolt Mm
        tensile_strength_mpa:
          default: 300
          description: f_u,k of the bolt.
          maximum: 1500
          minimum: 200
          title: Tensile Strength Mpa
          type: number
      required:
      - service_class
      - outer_mm
      - inner_mm
      - force_kn
      - connector
      - connector_mm
      - embedment_mm
      title: ConnectorJoint
      type: object
    Cost:
      additionalProperties: false
      properties:
        year:
          description: Years from now.
          maximum: 1000
          minimum: 0
          title: Year
          type: number
        amount:
          description: At today's prices.
          maximum: 1000000000000000.0
          minimum: -1000000000000000.0
          title: Amount
          type: number
      required:
      - year
      - amount
      title: Cost
      type: object
    CurvedBeamRequest:
      additionalProperties: false
      description: The apex of a curved, double tapered or pitched beam, or an arch
        (EN 1995-1-1 6.4.3).
      properties:
        strength_class:
          anyOf:
          - maxLength: 40
            type: string
          - type: 'null'
          default: null
          examples:
          - C16
          - C18
          - C24
          - C30
          - C35
          - GL24h
          - GL28h
          - GL30h
          - GL32h
          - GL24c
          - GL28c
          - GL30c
          - GL32c
          title: Strength Class
        properties:
          anyOf:
          - $ref: '#/components/schemas/Properties'
          - type: 'null'
          default: null
          description: For LVL, or another class.
        service_class:
          maximum: 3
          minimum: 1
          title: Service Class
          type: integer
        load_duration:
          default: short
          description: Traffic is short-term.
          enum:
          - permanent
          - long
          - medium
          - short
          - instantaneous
          title: Load Duration
          type: string
        gamma_m:
          anyOf:
          - maximum: 3
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: 'Empty: by EN 1995-2 Table 2.1.'
          title: Gamma M
        lost_width_mm:
          default: 0
          description: Decayed. Approved measurements raise it.
          maximum: 20000
          minimum: 0
          title: Lost Width Mm
          type: number
        lost_depth_mm:
          default: 0
          description: Decayed. Approved measurements raise it.
          maximum: 20000
          minimum: 0
          title: Lost Depth Mm
          type: number
        width_mm:
          maximum: 20000
          minimum: 0
          title: Width Mm
          type: number
        depth_mm:
          maximum: 20000
          minimum: 0
          title: Depth Mm
          type: number
        k_cr:
          anyOf:
          - maximum: 1
            minimum: 0.1
            type: number
          - type: 'null'
          default: null
          description: 'Empty: 0.67, or 1 for LVL.'
          title: K Cr
        k_sys:
          default: 1
          description: System strength.
          maximum: 1.2
          minimum: 1
          title: K Sys
          type: number
        lateral_length_mm:
          anyOf:
          - maximum: 200000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: 'Effective, for lateral buckling. Empty: held sideways.'
          title: Lateral Length Mm
        bearing_length_mm:
          anyOf:
          - maximum: 200000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          title: Bearing Length Mm
        bearing_spread_mm:
          default: 30
          description: Up to 30 on each side where the member goes on.
          maximum: 60
          minimum: 0
          title: Bearing Spread Mm
          type: number
        k_c90:
          default: 1
          maximum: 1.75
          minimum: 1
          title: K C90
          type: number
        moment_knm:
          default: 0
          description: Design value, bending the depth.
          maximum: 1000000.0
          minimum: -1000000.0
          title: Moment Knm
          type: number
        shear_kn:
          default: 0
          maximum: 1000000.0
          minimum: -1000000.0
          title: Shear Kn
          type: number
        axial_kn:
          default: 0
          description: Tension is positive.
          maximum: 1000000.0
          minimum: -1000000.0
          title: Axial Kn
          type: number
        side_moment_knm:
          default: 0
          description: Bending the width.
          maximum: 1000000.0
          minimum: -1000000.0
          title: Side Moment Knm
          type: number
        bearing_kn:
          default: 0
          maximum: 1000000.0
          minimum: 0
          title: Bearing Kn
          type: number
        buckling_length_mm:
          anyOf:
          - maximum: 200000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: In the plane of the depth.
          title: Buckling Length Mm
        side_buckling_length_mm:
          anyOf:
          - maximum: 200000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: 'Empty: the same.'
          title: Side Buckling Length Mm
        held_against_buckling:
          anyOf:
          - type: boolean
          - type: 'null'
          default: null
          description: A compressed member needs this, or its buckling length.
          title: Held Against Buckling
        length_mm:
          anyOf:
          - maximum: 200000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: 'LVL in tension: the member''s length.'
          title: Length Mm
        lost_width_opposite_mm:
          anyOf:
          - maximum: 20000
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: 'The part of that loss which is on the opposite face. Empty:
            all is on one face.'
          title: Lost Width Opposite Mm
        lost_depth_opposite_mm:
          anyOf:
          - maximum: 20000
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: 'The part of that loss which is on the opposite face. Empty:
            all is on one face.'
          title: Lost Depth Opposite Mm
        f_t90_mpa:
          anyOf:
          - maximum: 5
            minimum: 0.05
            type: number
          - type: 'null'
          default: null
          description: Tension across the grain. LVL needs its declared value.
          title: F T90 Mpa
        inner_radius_m:
          anyOf:
          - maximum: 10000
            minimum: 0.5
            type: number
          - type: 'null'
          default: null
          description: 'Empty: a double tapered beam, whose grain is straight.'
          title: Inner Radius M
        apex_deg:
          default: 0
          description: 'α_ap: the slope of the top at the apex.'
          maximum: 20
          minimum: 0
          title: Apex Deg
          type: number
        lamination_mm:
          default: 45
          maximum: 50
          minimum: 1
          title: Lamination Mm
          type: number
        volume_m3:
          description: Of the apex zone, and at most two thirds of the beam.
          exclusiveMinimum: 0
          maximum: 10000
          title: Volume M3
          type: number
        moment_straightens:
          default: true
          description: The inner edge is in tension, which pulls the laminations apart.
          title: Moment Straightens
          type: boolean
      required:
      - service_class
      - width_mm
      - depth_mm
      - volume_m3
      title: CurvedBeam
      type: object
    Day:
      additionalProperties: false
      properties:
        day:
          format: date
          title: Day
          type: string
        moisture_percent:
          maximum: 300
          minimum: 0
          title: Moisture Percent
          type: number
        temperature_c:
          maximum: 90
          minimum: -90
          title: Temperature C
          type: number
      required:
      - day
      - moisture_percent
      - temperature_c
      title: Day
      type: object
    DeckCuppingRequest:
      additionalProperties: false
      description: Indicative cupping of a laminated deck with a sealed top, from
        daily weather.
      properties:
        temperature_c:
          description: Daily means.
          items:
            anyOf:
            - maximum: 60
              minimum: -90
              type: number
            - type: 'null'
          maxItems: 36600
          title: Temperature C
          type: array
        humidity_percent:
          description: Daily means.
          items:
            anyOf:
            - maximum: 105
              minimum: 0
              type: number
            - type: 'null'
          maxItems: 36600
          title: Humidity Percent
          type: array
        rain_mm:
          description: Daily sums.
          items:
            anyOf:
            - maximum: 2000
              minimum: 0
              type: number
            - type: 'null'
          maxItems: 36600
          title: Rain Mm
          type: array
        first_day:
          anyOf:
          - format: date
            type: string
          - type: 'null'
          default: null
          description: Groups the days into calendar years.
          title: First Day
        depth_mm:
          description: Of the deck.
          maximum: 400.0
          minimum: 12.0
          title: Depth Mm
          type: number
        width_mm:
          description: Across the laminations.
          maximum: 30000
          minimum: 100
          title: Width Mm
          type: number
        initial_percent:
          default: 15.0
          description: The moisture with which it was built.
          maximum: 30
          minimum: 3
          title: Initial Percent
          type: number
      required:
      - temperature_c
      - humidity_percent
      - rain_mm
      - depth_mm
      - width_mm
      title: DeckCupping
      type: object
    DeckRatingRequest:
      additionalProperties: false
      description: Rating factor, posting and permit of a laminated timber deck, as
        a plate (EN 1995-2 5.1).
      properties:
        carriageway_m:
          description: Between the kerbs. On a footbridge, the width to walk on.
          maximum: 30
          minimum: 0.5
          title: Carriageway M
          type: number
        footway_left_m:
          default: 0
          maximum: 6
          minimum: 0
          title: Footway Left M
          type: number
        footway_right_m:
          default: 0
          maximum: 6
          minimum: 0
          title: Footway Right M
          type: number
        use:
          default: road
          enum:
          - road
          - footbridge
          title: Use
          type: string
        service_vehicle:
          default: true
          description: 'Footbridges: false if none can get on.'
          title: Service Vehicle
          type: boolean
        skew_deg:
          default: 0
          description: 0 is square. At most 20.
          maximum: 90
          minimum: -90
          title: Skew Deg
          type: number
        factors:
          $ref: '#/components/schemas/NationalFactors'
          default:
            gamma_g: 1.35
            gamma_q: 1.35
            alpha_tandem_1: 1.0
            alpha_tandem_2: 1.0
            alpha_tandem_3: 1.0
            alpha_distributed_1: 1.0
            alpha_distributed_2: 1.0
            alpha_distributed_rest: 1.0
            beta_axle: 1.0
            dynamic_factor: null
            gamma_m_timber: null
            k_cr: null
            gamma_m0: 1.0
            gamma_m1: 1.1
        legal_vehicles:
          default: []
          description: 'For the posting. Empty: fatigue load model 4''s five.'
          items:
            $ref: '#/components/schemas/Vehicle'
          maxItems: 30
          title: Legal Vehicles
          type: array
        special_vehicles:
          default: []
          description: Each gets a rating factor, among frequent traffic.
          items:
            $ref: '#/components/schemas/Vehicle'
          maxItems: 30
          title: Special Vehicles
          type: array
        states:
          default: []
          items:
            $ref: '#/components/schemas/MemberState'
          maxItems: 1000
          title: States
          type: array
        vehicle:
          anyOf:
          - $ref: '#/components/schemas/Vehicle'
          - type: 'null'
          default: null
          description: A vehicle that asks for a permit.
        strength_class:
          anyOf:
          - maxLength: 40
            type: string
          - type: 'null'
          default: null
          examples:
          - C16
          - C18
          - C24
          - C30
          - C35
          - GL24h
          - GL28h
          - GL30h
          - GL32h
          - GL24c
          - GL28c
          - GL30c
          - GL32c
          title: Strength Class
        properties:
          anyOf:
          - $ref: '#/components/schemas/Properties'
          - type: 'null'
          default: null
          description: For LVL, or another class.
        service_class:
          maximum: 3
          minimum: 1
          title: Service Class
          type: integer
        spans_m:
          description: One span, or those of a continuous deck.
          items:
            maximum: 40
            minimum: 1
            type: number
          maxItems: 4
          minItems: 1
          title: Spans M
          type: array
        deck_width_m:
          description: From edge to edge.
          maximum: 15
          minimum: 1
          title: Deck Width M
          type: number
        depth_mm:
          maximum: 2000
          minimum: 50
          title: Depth Mm
          type: number
        system:
          default: stressed
          enum:
          - nailed
          - stressed
          - glued
          title: System
          type: string
        surface:
          default: planed
          description: Sawn, if either face is.
          enum:
          - sawn
          - planed
          title: Surface
          type: string
        lamination_mm:
          description: The thickness of one lamination.
          maximum: 1000
          minimum: 10
          title: Lamination Mm
          type: number
        pavement_mm:
          default: 0
          description: It spreads the wheels.
          maximum: 500
          minimum: 0
          title: Pavement Mm
          type: number
        permanent_kn_per_m2:
          description: Surfacing and railings. The deck's own weight is added.
          maximum: 100
          minimum: 0
          title: Permanent Kn Per M2
          type: number
        butt_joint_every:
          anyOf:
          - maximum: 100
            minimum: 2
            type: integer
          - type: 'null'
          default: null
          description: One in so many laminations, at one section.
          title: Butt Joint Every
        prestress_mpa:
          anyOf:
          - maximum: 10
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: What remains. The rods' forces can lower or supply it.
          title: Prestress Mpa
        moisture_percent:
          anyOf:
          - maximum: 300
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: 'Dry wood slips first. Empty: as measured, or else 12.'
          title: Moisture Percent
      required:
      - carriageway_m
      - service_class
      - spans_m
      - deck_width_m
      - depth_mm
      - lamination_mm
      - permanent_kn_per_m2
      title: DeckRating
      type: object
    Defect:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        state:
          enum:
          - open
          - closed
          type: string
          description: |-
            * `open` - open
            * `closed` - closed
          x-spec-enum-id: ff15a9edb78cc615
          readOnly: true
        replaced:
          type: boolean
          readOnly: true
          description: Closed by a replacement.
        deficiency:
          enum:
          - brown_rot
          - white_rot
          - soft_rot
          - staining
          - checks
          - splitting
          - weathering
          - swelling
          - shrinkage
          - plant_growth
          - loose_parts
          - flaking_paint
          - decay
          - corrosion
          - fatigue_crack
          - leak
          - impact
          - scour
          - lamination_slip
          - vegetation
          - other
          type: string
          description: |-
            * `brown_rot` - Brown rot
            * `white_rot` - White rot
            * `soft_rot` - Soft rot
            * `staining` - Staining
            * `checks` - Checks
            * `splitting` - Splitting
            * `weathering` - Weathering
            * `swelling` - Swelling
            * `shrinkage` - Shrinkage
            * `plant_growth` - Plant or moss growth
            * `loose_parts` - Loose parts or fasteners
            * `flaking_paint` - Flaking paint
            * `decay` - Decay of unknown type
            * `corrosion` - Corrosion
            * `fatigue_crack` - Fatigue crack
            * `leak` - Leak
            * `impact` - Impact
            * `scour` - Scour
            * `lamination_slip` - Lamination slip
            * `vegetation` - Vegetation
            * `other` - Other
          x-spec-enum-id: f832a1d310dd275f
        location:
          type: string
          maxLength: 200
        severity:
          enum:
          - low
          - medium
          - high
          - critical
          - ''
          type: string
          x-spec-enum-id: e88e28221543c897
          description: |-
            As last rated.

            * `low` - Low
            * `medium` - Medium
            * `high` - High
            * `critical` - Critical
        recommended_action:
          type: string
          maxLength: 500
        opened_on:
          type: string
          format: date
        last_seen_on:
          type: string
          format: date
        closed_on:
          type:
          - string
          - 'null'
          format: date
        findings:
          type: array
          items:
            type: string
            format: uuid
          description: Oldest first.
        bridge:
          type: string
          format: uuid
        component:
          type:
          - string
          - 'null'
          format: uuid
      required:
      - bridge
      - deficiency
      - findings
      - id
      - last_seen_on
      - opened_on
      - replaced
      - state
    DismissalRequest:
      type: object
      description: Read-only fields may be sent back, so that a client can PUT what
        it got.
      properties:
        reason:
          type: string
          minLength: 1
          maxLength: 2000
      required:
      - reason
    Document:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        url:
          type: string
          format: uri
          readOnly: true
        title:
          type: string
          maxLength: 200
        file:
          type: string
          format: uri
        file_name:
          type: string
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
        bridge:
          type: string
          format: uuid
      required:
      - bridge
      - created_at
      - file
      - file_name
      - id
      - url
    DocumentRequest:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        title:
          type: string
          maxLength: 200
        file:
          type: string
          format: binary
        bridge:
          type: string
          format: uuid
      required:
      - bridge
      - file
    DowelConnectionRequest:
      additionalProperties: false
      description: Dowels or bolts through slotted-in steel plates (DuraTB 3.5.1,
        EN 1995-1-1 8.2.3).
      properties:
        strength_class:
          anyOf:
          - maxLength: 40
            type: string
          - type: 'null'
          default: null
          examples:
          - C16
          - C18
          - C24
          - C30
          - C35
          - GL24h
          - GL28h
          - GL30h
          - GL32h
          - GL24c
          - GL28c
          - GL30c
          - GL32c
          title: Strength Class
        properties:
          anyOf:
          - $ref: '#/components/schemas/Properties'
          - type: 'null'
          default: null
          description: For LVL, or another class.
        service_class:
          maximum: 3
          minimum: 1
          title: Service Class
          type: integer
        load_duration:
          default: short
          description: Traffic is short-term.
          enum:
          - permanent
          - long
          - medium
          - short
          - instantaneous
          title: Load Duration
          type: string
        gamma_m:
          anyOf:
          - maximum: 3
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: 'Empty: by EN 1995-2 Table 2.1.'
          title: Gamma M
        fastener:
          default: dowel
          enum:
          - dowel
          - bolt
          title: Fastener
          type: string
        diameter_mm:
          description: What corrosion has left.
          maximum: 30
          minimum: 6
          title: Diameter Mm
          type: number
        tensile_strength_mpa:
          description: f_u,k.
          maximum: 1500
          minimum: 200
          title: Tensile Strength Mpa
          type: number
        plates:
          default: 1
          maximum: 20
          minimum: 1
          title: Plates
          type: integer
        outer_mm:
          description: 't_1: the outer timber, or the dowel''s reach into it.'
          maximum: 20000
          minimum: 0
          title: Outer Mm
          type: number
        inner_mm:
          anyOf:
          - maximum: 5000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: 't_2: the timber between two plates.'
          title: Inner Mm
        lost_width_mm:
          default: 0
          description: Decayed. It is taken off each outer layer, and the rest off
            the inner ones.
          maximum: 20000
          minimum: 0
          title: Lost Width Mm
          type: number
        lost_depth_mm:
          anyOf:
          - maximum: 20000
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Decayed. It takes out rows.
          title: Lost Depth Mm
        lost_depth_opposite_mm:
          anyOf:
          - maximum: 20000
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: 'The part of that loss which is on the opposite face. Empty:
            all is on one face.'
          title: Lost Depth Opposite Mm
        in_a_row:
          default: 1
          description: Along the grain.
          maximum: 100
          minimum: 1
          title: In A Row
          type: integer
        rows:
          default: 1
          maximum: 100
          minimum: 1
          title: Rows
          type: integer
        spacing_mm:
          anyOf:
          - maximum: 5000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: a_1, along the grain.
          title: Spacing Mm
        row_spacing_mm:
          anyOf:
          - maximum: 5000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: a_2, across the grain.
          title: Row Spacing Mm
        edge_mm:
          anyOf:
          - maximum: 5000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: 'a_4: from the top or the bottom to the nearest row, as built.'
          title: Edge Mm
        force_kn:
          description: Design value.
          maximum: 100000.0
          minimum: 0
          title: Force Kn
          type: number
        angle_deg:
          default: 0
          description: Between force and grain.
          maximum: 90
          minimum: 0
          title: Angle Deg
          type: number
        depth_mm:
          anyOf:
          - maximum: 5000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: Of the member, for splitting.
          title: Depth Mm
        loaded_edge_mm:
          anyOf:
          - maximum: 5000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: 'h_e: to the farthest fastener.'
          title: Loaded Edge Mm
        splitting_shear_kn:
          anyOf:
          - maximum: 100000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: 'The larger shear beside the joint. Empty: the force across
            the grain.'
          title: Splitting Shear Kn
        end_mm:
          anyOf:
          - maximum: 5000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: 'a_3,t: to the end that it pulls towards.'
          title: End Mm
        loaded_edge_distance_mm:
          anyOf:
          - maximum: 5000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: 'a_4,t: from the edge that it pulls towards to the nearest
            row.'
          title: Loaded Edge Distance Mm
      required:
      - service_class
      - diameter_mm
      - tensile_strength_mpa
      - outer_mm
      - force_kn
      title: DowelConnection
      type: object
    DraftOptionsRequest:
      type: object
      description: The options of `kingpost import`.
      properties:
        map:
          type: array
          items:
            type: string
            minLength: 1
          description: FIELD=COLUMN, once for each.
        mapping:
          type: string
          minLength: 1
          description: A saved mapping's name.
        column_unit:
          type: array
          items:
            type: string
            minLength: 1
          description: FIELD=UNIT, once for each.
        translate:
          type: array
          items:
            type: string
            minLength: 1
          description: FIELD:THEIRS=OURS, once for each.
        ignore:
          type: array
          items:
            type: string
            minLength: 1
          description: Columns that are not read.
        missing:
          type: array
          items:
            type: string
            minLength: 1
          description: Marks of a missing value.
        separator:
          type: string
          minLength: 1
        header_row:
          type: integer
          description: From 1. With none, 0.
        time_format:
          type: string
          minLength: 1
          description: As %d.%m.%Y %H:%M.
        timezone:
          type: string
          minLength: 1
        force_timezone:
          type: boolean
        date_order:
          enum:
          - dmy
          - mdy
          - ymd
          type: string
          description: |-
            * `dmy` - dmy
            * `mdy` - mdy
            * `ymd` - ymd
          x-spec-enum-id: e0190e9ad4f2d0de
        decimal:
          enum:
          - point
          - comma
          type: string
          description: |-
            * `point` - point
            * `comma` - comma
          x-spec-enum-id: cc35b426fc136a48
        encoding:
          type: string
          minLength: 1
        sheet:
          type: string
          minLength: 1
        overwrite:
          type: boolean
        unit:
          type: string
          minLength: 1
        start:
          type: string
          minLength: 1
          description: When a record with no dates began.
        rate_hz:
          type: number
          format: double
        stands_for_hours:
          type: number
          format: double
          description: Makes it a triggered one.
        bridge:
          type: string
          minLength: 1
          description: The code of the vehicles' bridge.
        kind:
          enum:
          - bridges
          - components
          - elements
          - sensors
          - readings
          - strain
          - spectra
          - vehicles
          - weather
          - inspections
          type: string
          x-spec-enum-id: 6773a9c68f27ef64
          description: |-
            Without it, the kind is guessed.

            * `bridges` - Bridges
            * `components` - Components
            * `elements` - Elements
            * `sensors` - Sensors
            * `readings` - Readings
            * `strain` - Strain
            * `spectra` - Spectra
            * `vehicles` - Vehicles
            * `weather` - Weather
            * `inspections` - Inspections
        crs:
          type: string
          minLength: 1
        rated_on:
          type: string
          minLength: 1
          description: Of elements that have no date.
        retire_missing:
          type: boolean
          description: A dry run lists them.
        length_unit:
          type: string
          minLength: 1
          description: Where a column names none.
    DraftUploadRequest:
      type: object
      description: The options of `kingpost import`.
      properties:
        map:
          type: array
          items:
            type: string
            minLength: 1
          description: FIELD=COLUMN, once for each.
        mapping:
          type: string
          minLength: 1
          description: A saved mapping's name.
        column_unit:
          type: array
          items:
            type: string
            minLength: 1
          description: FIELD=UNIT, once for each.
        translate:
          type: array
          items:
            type: string
            minLength: 1
          description: FIELD:THEIRS=OURS, once for each.
        ignore:
          type: array
          items:
            type: string
            minLength: 1
          description: Columns that are not read.
        missing:
          type: array
          items:
            type: string
            minLength: 1
          description: Marks of a missing value.
        separator:
          type: string
          minLength: 1
        header_row:
          type: integer
          description: From 1. With none, 0.
        time_format:
          type: string
          minLength: 1
          description: As %d.%m.%Y %H:%M.
        timezone:
          type: string
          minLength: 1
        force_timezone:
          type: boolean
        date_order:
          enum:
          - dmy
          - mdy
          - ymd
          type: string
          description: |-
            * `dmy` - dmy
            * `mdy` - mdy
            * `ymd` - ymd
          x-spec-enum-id: e0190e9ad4f2d0de
        decimal:
          enum:
          - point
          - comma
          type: string
          description: |-
            * `point` - point
            * `comma` - comma
          x-spec-enum-id: cc35b426fc136a48
        encoding:
          type: string
          minLength: 1
        sheet:
          type: string
          minLength: 1
        overwrite:
          type: boolean
        unit:
          type: string
          minLength: 1
        start:
          type: string
          minLength: 1
          description: When a record with no dates began.
        rate_hz:
          type: number
          format: double
        stands_for_hours:
          type: number
          format: double
          description: Makes it a triggered one.
        bridge:
          type: string
          minLength: 1
          description: The code of the vehicles' bridge.
        kind:
          enum:
          - bridges
          - components
          - elements
          - sensors
          - readings
          - strain
          - spectra
          - vehicles
          - weather
          - inspections
          type: string
          x-spec-enum-id: 6773a9c68f27ef64
          description: |-
            Without it, the kind is guessed.

            * `bridges` - Bridges
            * `components` - Components
            * `elements` - Elements
            * `sensors` - Sensors
            * `readings` - Readings
            * `strain` - Strain
            * `spectra` - Spectra
            * `vehicles` - Vehicles
            * `weather` - Weather
            * `inspections` - Inspections
        file:
          type: string
          format: binary
        crs:
          type: string
          minLength: 1
        rated_on:
          type: string
          minLength: 1
          description: Of elements that have no date.
        retire_missing:
          type: boolean
          description: A dry run lists them.
        length_unit:
          type: string
          minLength: 1
          description: Where a column names none.
      required:
      - file
    Durability:
      additionalProperties: false
      description: What a component is made of and how the weather reaches it.
      properties:
        material:
          anyOf:
          - maxLength: 60
            type: string
          - type: 'null'
          default: null
          description: A DuraTB material, or your own name together with k_wa and
            k_inh.
          examples:
          - norway_spruce
          - scots_pine_sapwood
          - scots_pine_heartwood
          - european_larch
          - douglas_fir
          - ntr_ab
          - ntr_a
          - norway_maple
          - aspen
          - birch
          - english_oak
          - beech
          - teak
          - black_locust
          - southern_yellow_pine
          - western_red_cedar
          - juniper
          - siberian_larch
          - oil_heat_treated_spruce
          - oil_heat_treated_ash
          - thermally_modified_scots_pine
          - acetylated_southern_yellow_pine
          - acetylated_radiata_pine
          - furfurylated_southern_yellow_pine
          - furfurylated_scots_pine
          title: Material
        severity_class:
          default: 3
          description: 1 low to 3 high (load bearing).
          maximum: 3
          minimum: 1
          title: Severity Class
          type: integer
        protection:
          default: exposed
          description: 'Protected: cladding, a roof or a membrane keeps the rain off.'
          enum:
          - exposed
          - protected
          title: Protection
          type: string
        detail_class:
          anyOf:
          - enum:
            - excellent
            - good
            - medium
            - fair
            - poor
            type: string
          - type: 'null'
          default: null
          description: How well the detail sheds water and dries (DuraTB Table 2.5).
          title: Detail Class
        local_exposure:
          default: severe
          description: Driving rain on a vertical face. Horizontal faces are severe.
          enum:
          - light
          - medium
          - severe
          title: Local Exposure
          type: string
        overhang_ratio:
          default: 0
          description: Overhang e over its height d above the detail.
          maximum: 100
          minimum: 0
          title: Overhang Ratio
          type: number
        ground_distance_mm:
          anyOf:
          - maximum: 1000000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Empty means more than 400 mm.
          title: Ground Distance Mm
        required_life_years:
          anyOf:
          - exclusiveMinimum: 0
            maximum: 1000
            type: number
          - type: 'null'
          default: null
          description: Empty means the bridge's design life.
          title: Required Life Years
        inspectable:
          default: true
          description: Can an inspector see a leak here?
          title: Inspectable
          type: boolean
        k_e1:
          anyOf:
          - maximum: 10
            minimum: 0.1
            type: number
          - type: 'null'
          default: null
          description: Overrides the local exposure.
          title: K E1
        k_e2:
          anyOf:
          - maximum: 10
            minimum: 0.1
            type: number
          - type: 'null'
          default: null
          description: Overrides the overhang.
          title: K E2
        k_e3:
          anyOf:
          - maximum: 10
            minimum: 0.1
            type: number
          - type: 'null'
          default: null
          description: Overrides the ground distance.
          title: K E3
        k_e4:
          anyOf:
          - maximum: 10
            minimum: 0.1
            type: number
          - type: 'null'
          default: null
          description: Overrides the detail class.
          title: K E4
        k_wa:
          anyOf:
          - maximum: 5
            minimum: 0.05
            type: number
          - type: 'null'
          default: null
          description: Wetting ability of your own material.
          title: K Wa
        k_inh:
          anyOf:
          - maximum: 5
            minimum: 0.05
            type: number
          - type: 'null'
          default: null
          description: Its inherent resistance.
          title: K Inh
        resistance_days:
          anyOf:
          - maximum: 100000.0
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: Overrides the material's D_Rd.
          title: Resistance Days
      title: Durability
      type: object
    DurabilityRequest:
      additionalProperties: false
      description: What a component is made of and how the weather reaches it.
      properties:
        material:
          anyOf:
          - maxLength: 60
            type: string
          - type: 'null'
          default: null
          description: A DuraTB material, or your own name together with k_wa and
            k_inh.
          examples:
          - norway_spruce
          - scots_pine_sapwood
          - scots_pine_heartwood
          - european_larch
          - douglas_fir
          - ntr_ab
          - ntr_a
          - norway_maple
          - aspen
          - birch
          - english_oak
          - beech
          - teak
          - black_locust
          - southern_yellow_pine
          - western_red_cedar
          - juniper
          - siberian_larch
          - oil_heat_treated_spruce
          - oil_heat_treated_ash
          - thermally_modified_scots_pine
          - acetylated_southern_yellow_pine
          - acetylated_radiata_pine
          - furfurylated_southern_yellow_pine
          - furfurylated_scots_pine
          title: Material
        severity_class:
          default: 3
          description: 1 low to 3 high (load bearing).
          maximum: 3
          minimum: 1
          title: Severity Class
          type: integer
        protection:
          default: exposed
          description: 'Protected: cladding, a roof or a membrane keeps the rain off.'
          enum:
          - exposed
          - protected
          title: Protection
          type: string
        detail_class:
          anyOf:
          - enum:
            - excellent
            - good
            - medium
            - fair
            - poor
            type: string
          - type: 'null'
          default: null
          description: How well the detail sheds water and dries (DuraTB Table 2.5).
          title: Detail Class
        local_exposure:
          default: severe
          description: Driving rain on a vertical face. Horizontal faces are severe.
          enum:
          - light
          - medium
          - severe
          title: Local Exposure
          type: string
        overhang_ratio:
          default: 0
          description: Overhang e over its height d above the detail.
          maximum: 100
          minimum: 0
          title: Overhang Ratio
          type: number
        ground_distance_mm:
          anyOf:
          - maximum: 1000000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Empty means more than 400 mm.
          title: Ground Distance Mm
        required_life_years:
          anyOf:
          - exclusiveMinimum: 0
            maximum: 1000
            type: number
          - type: 'null'
          default: null
          description: Empty means the bridge's design life.
          title: Required Life Years
        inspectable:
          default: true
          description: Can an inspector see a leak here?
          title: Inspectable
          type: boolean
        k_e1:
          anyOf:
          - maximum: 10
            minimum: 0.1
            type: number
          - type: 'null'
          default: null
          description: Overrides the local exposure.
          title: K E1
        k_e2:
          anyOf:
          - maximum: 10
            minimum: 0.1
            type: number
          - type: 'null'
          default: null
          description: Overrides the overhang.
          title: K E2
        k_e3:
          anyOf:
          - maximum: 10
            minimum: 0.1
            type: number
          - type: 'null'
          default: null
          description: Overrides the ground distance.
          title: K E3
        k_e4:
          anyOf:
          - maximum: 10
            minimum: 0.1
            type: number
          - type: 'null'
          default: null
          description: Overrides the detail class.
          title: K E4
        k_wa:
          anyOf:
          - maximum: 5
            minimum: 0.05
            type: number
          - type: 'null'
          default: null
          description: Wetting ability of your own material.
          title: K Wa
        k_inh:
          anyOf:
          - maximum: 5
            minimum: 0.05
            type: number
          - type: 'null'
          default: null
          description: Its inherent resistance.
          title: K Inh
        resistance_days:
          anyOf:
          - maximum: 100000.0
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: Overrides the material's D_Rd.
          title: Resistance Days
      title: Durability
      type: object
    Element:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        bridge:
          type: string
          format: uuid
        parent:
          type:
          - string
          - 'null'
          format: uuid
          title: Part of
        code:
          type: string
          maxLength: 64
        name:
          type: string
          maxLength: 200
        element_number:
          type:
          - integer
          - 'null'
          maximum: 9999
          minimum: 1
          description: Of FHWA's bridge elements, as 111 for a timber girder.
        quantity:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000000000.0
          minimum: 0
        quantity_unit:
          enum:
          - each
          - m
          - m2
          - m3
          - ''
          type: string
          description: |-
            * `each` - each
            * `m` - m
            * `m2` - m²
            * `m3` - m³
          x-spec-enum-id: e5f8b3408aaab7a6
        condition_states:
          anyOf:
          - $ref: '#/components/schemas/States'
          - type: 'null'
          readOnly: true
      required:
      - bridge
      - code
      - condition_states
      - id
      - name
    ElementState:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        rated_on:
          type: string
          format: date
        date_assumed:
          type: boolean
          description: The file had no date.
        quantity_cs1:
          type: number
          format: double
          maximum: 1000000000.0
          minimum: 0
          title: Quantity in state 1, good
          description: Good.
        quantity_cs2:
          type: number
          format: double
          maximum: 1000000000.0
          minimum: 0
          title: Quantity in state 2, fair
          description: Fair.
        quantity_cs3:
          type: number
          format: double
          maximum: 1000000000.0
          minimum: 0
          title: Quantity in state 3, poor
          description: Poor.
        quantity_cs4:
          type: number
          format: double
          maximum: 1000000000.0
          minimum: 0
          title: Quantity in state 4, severe
          description: Severe.
        component:
          type: string
          format: uuid
      required:
      - component
      - id
      - quantity_cs1
      - quantity_cs2
      - quantity_cs3
      - quantity_cs4
      - rated_on
    Equivalence:
      additionalProperties: false
      description: The traffic and the reference stress range of a damage equivalence
        check.
      properties:
        traffic:
          enum:
          - road
          - rail
          title: Traffic
          type: string
        range_mpa:
          description: Under load model 3 (road) or 71 (rail).
          maximum: 5000
          minimum: 0
          title: Range Mpa
          type: number
        length_m:
          description: The critical length of the influence line.
          maximum: 100
          minimum: 0.5
          title: Length M
          type: number
        impact_factor:
          anyOf:
          - maximum: 3
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: Φ_2. Rail needs it; road has 1.
          title: Impact Factor
        local_range_mpa:
          anyOf:
          - maximum: 5000
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: A local effect at the same detail.
          title: Local Range Mpa
        local_length_m:
          anyOf:
          - maximum: 100
            minimum: 0.5
            type: number
          - type: 'null'
          default: null
          title: Local Length M
        local_impact_factor:
          anyOf:
          - maximum: 3
            minimum: 1
            type: number
          - type: 'null'
          default: null
          title: Local Impact Factor
        design_life_years:
          default: 100
          maximum: 300
          minimum: 1
          title: Design Life Years
          type: number
        region:
          default: midspan
          description: 'Road: where the section lies.'
          enum:
          - midspan
          - support
          title: Region
          type: string
        lorries_per_year:
          anyOf:
          - exclusiveMinimum: 0
            maximum: 100000000.0
            type: number
          - type: 'null'
          default: null
          description: 'Road: in the slow lane.'
          title: Lorries Per Year
        mean_weight_kn:
          anyOf:
          - maximum: 5000
            minimum: 10
            type: number
          - type: 'null'
          default: null
          description: 'Road: Q_m1, the fifth-power mean.'
          title: Mean Weight Kn
        other_lanes:
          default: []
          items:
            $ref: '#/components/schemas/Lane'
          maxItems: 20
          title: Other Lanes
          type: array
        rail_mix:
          default: standard
          enum:
          - standard
          - type_9
          - type_10
          - 25_tonne
          title: Rail Mix
          type: string
        million_tonnes:
          anyOf:
          - maximum: 50
            minimum: 5
            type: number
          - type: 'null'
          default: null
          description: 'Rail: a year and track.'
          title: Million Tonnes
        one_track_ratio:
          default: 1
          description: 'Rail: Δσ_1 / Δσ_1+2.'
          maximum: 1
          minimum: 0.5
          title: One Track Ratio
          type: number
        meeting_share:
          default: 0.12
          description: 'Rail: trains that meet another.'
          maximum: 1
          minimum: 0
          title: Meeting Share
          type: number
      required:
      - traffic
      - range_mpa
      - length_m
      title: Equivalence
      type: object
    Evidence:
      type: object
      properties:
        stretches:
          type: array
          items:
            $ref: '#/components/schemas/Stretch'
      required:
      - stretches
    Exclusion:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        start:
          type: string
          format: date-time
        end:
          type:
          - string
          - 'null'
          format: date-time
          description: 'Included. Empty: no end.'
        reason:
          type: string
          maxLength: 200
        sensor:
          type: string
          format: uuid
      required:
      - id
      - reason
      - sensor
      - start
    ExclusionRequest:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        start:
          type: string
          format: date-time
        end:
          type:
          - string
          - 'null'
          format: date-time
          description: 'Included. Empty: no end.'
        reason:
          type: string
          minLength: 1
          maxLength: 200
        sensor:
          type: string
          format: uuid
      required:
      - reason
      - sensor
      - start
    ExpectedMoisture:
      type: object
      properties:
        depth_mm:
          type: number
          format: double
        first_day:
          type: string
          format: date
        expected_percent:
          type: array
          items:
            type:
            - number
            - 'null'
            format: double
          description: 'Daily means from first_day, without the offset. Null: no weather.'
        air_source:
          type: string
          description: With any credit that is due.
        cautions:
          type: array
          items:
            type: string
        leak_warning:
          $ref: '#/components/schemas/LeakWarning'
      required:
      - air_source
      - cautions
      - depth_mm
      - expected_percent
      - first_day
      - leak_warning
    FastenerDistancesRequest:
      additionalProperties: false
      description: Spacings, end and edge distances in sound wood (EN 1995-1-1 Tables
        8.2 to 8.9).
      properties:
        fastener:
          description: Shear plates count as split rings. Toothed plates are types
            C1 to C9, and spiked rings C10 and C11.
          enum:
          - bolt
          - dowel
          - nail
          - split_ring
          - toothed_plate
          - spiked_ring
          title: Fastener
          type: string
        diameter_mm:
          description: Of the fastener or the connector.
          maximum: 200
          minimum: 1.5
          title: Diameter Mm
          type: number
        angle_deg:
          default: 0
          description: Between force and grain.
          maximum: 90
          minimum: 0
          title: Angle Deg
          type: number
        density_kg_per_m3:
          default: 500
          description: ρ_k. Only nails need it.
          maximum: 1500
          minimum: 100
          title: Density Kg Per M3
          type: number
        predrilled:
          default: false
          description: Of nails.
          title: Predrilled
          type: boolean
        spacing_mm:
          anyOf:
          - maximum: 5000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: a_1, along the grain.
          title: Spacing Mm
        row_spacing_mm:
          anyOf:
          - maximum: 5000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: a_2, across the grain.
          title: Row Spacing Mm
        end_mm:
          anyOf:
          - maximum: 5000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: 'a_3,t: to the end that it pulls towards.'
          title: End Mm
        unloaded_end_mm:
          anyOf:
          - maximum: 5000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: 'a_3,c: to the other end.'
          title: Unloaded End Mm
        loaded_edge_distance_mm:
          anyOf:
          - maximum: 5000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: 'a_4,t: to the edge that it pulls towards.'
          title: Loaded Edge Distance Mm
        edge_mm:
          anyOf:
          - maximum: 5000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: 'a_4,c: to the other edge.'
          title: Edge Mm
        lost_depth_mm:
          default: 0
          description: Decayed. It is taken off each edge distance.
          maximum: 20000
          minimum: 0
          title: Lost Depth Mm
          type: number
        lost_end_mm:
          default: 0
          description: Decayed from the end grain.
          maximum: 20000
          minimum: 0
          title: Lost End Mm
          type: number
      required:
      - fastener
      - diameter_mm
      title: FastenerDistances
      type: object
    FastenerRequest:
      additionalProperties: false
      description: Whether a fastener is allowed in a bridge, and its least protection
        against corrosion.
      properties:
        fastener:
          enum:
          - nail
          - screw
          - bolt
          - dowel
          - staple
          - punched_plate
          - plate
          title: Fastener
          type: string
        size_mm:
          description: The diameter, or a plate's thickness.
          exclusiveMinimum: 0
          maximum: 200
          title: Size Mm
          type: number
        service_class:
          maximum: 3
          minimum: 1
          title: Service Class
          type: integer
        axially_loaded:
          default: false
          title: Axially Loaded
          type: boolean
        protection:
          anyOf:
          - enum:
            - none
            - Fe/Zn 12c
            - Fe/Zn 25c
            - stainless steel
            type: string
          - type: 'null'
          default: null
          description: Hot-dip Z275 counts as 12c, and Z350 as 25c.
          title: Protection
      required:
      - fastener
      - size_mm
      - service_class
      title: Fastener
      type: object
    FatigueAnswer:
      type: object
      properties:
        not_assessed:
          description: The reason, if there is no answer.
          anyOf:
          - type: string
          - type: 'null'
        remaining_years:
          description: 'Null: no expiry.'
          anyOf:
          - type: number
          - type: 'null'
        expires_on:
          anyOf:
          - type: string
            format: date
          - type: 'null'
        assumed:
          description: No engineer has confirmed the inputs.
          type: boolean
        damage:
          description: The Miner sum so far.
          anyOf:
          - type: number
          - type: 'null'
        yearly_damage:
          anyOf:
          - type: number
          - type: 'null'
        failure_probability:
          description: 'Steel: the chance of failure by now. 1 with an open crack.'
          anyOf:
          - type: number
          - type: 'null'
        rate_source:
          anyOf:
          - type: string
          - type: 'null'
        cast_back:
          description: The measured rate also stands for the time before the gauges.
          type: boolean
        dead_gauges:
          description: Those with no cycle in their last seven days or more.
          type: array
          items:
            title: DeadGauge
            type: object
            properties:
              sensor:
                type: string
              since:
                type: string
                format: date
            required:
            - sensor
            - since
        crack_found_on:
          description: An approved crack that is not repaired. It ends the life.
          anyOf:
          - type: string
            format: date
          - type: 'null'
        predicted_years:
          description: Until damage 1, cracks aside.
          anyOf:
          - type: number
          - type: 'null'
        predicted_on:
          description: The day of damage 1, cracks aside.
          anyOf:
          - type: string
            format: date
          - type: 'null'
        sensor:
          anyOf:
          - type: string
          - type: 'null'
        measured_damage:
          anyOf:
          - type: number
          - type: 'null'
        measured_days:
          anyOf:
          - type: number
          - type: 'null'
        largest_range_mpa:
          anyOf:
          - type: number
          - type: 'null'
        summary:
          type: string
          description: The answer in words.
        sheet:
          anyOf:
          - $ref: '#/components/schemas/Sheet'
          - type: 'null'
      required:
      - assumed
      - cast_back
      - crack_found_on
      - damage
      - dead_gauges
      - expires_on
      - failure_probability
      - not_assessed
      - predicted_on
      - predicted_years
      - rate_source
      - remaining_years
      - sheet
      - summary
      - yearly_damage
    FatigueDetail:
      anyOf:
      - $ref: '#/components/schemas/SteelLoaded'
      - $ref: '#/components/schemas/TimberLoaded'
    FatigueDetailRequest:
      anyOf:
      - $ref: '#/components/schemas/SteelLoadedRequest'
      - $ref: '#/components/schemas/TimberLoadedRequest'
    Finding:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        id:
          type: string
          format: uuid
          description: Choose one to attach photos by.
        component:
          type:
          - string
          - 'null'
          format: uuid
          description: Empty means the bridge as a whole.
        deficiency:
          enum:
          - brown_rot
          - white_rot
          - soft_rot
          - staining
          - checks
          - splitting
          - weathering
          - swelling
          - shrinkage
          - plant_growth
          - loose_parts
          - flaking_paint
          - decay
          - corrosion
          - fatigue_crack
          - leak
          - impact
          - scour
          - lamination_slip
          - vegetation
          - other
          - ''
          type: string
          x-spec-enum-id: f832a1d310dd275f
          description: |-
            Empty if nothing is wrong.

            * `brown_rot` - Brown rot
            * `white_rot` - White rot
            * `soft_rot` - Soft rot
            * `staining` - Staining
            * `checks` - Checks
            * `splitting` - Splitting
            * `weathering` - Weathering
            * `swelling` - Swelling
            * `shrinkage` - Shrinkage
            * `plant_growth` - Plant or moss growth
            * `loose_parts` - Loose parts or fasteners
            * `flaking_paint` - Flaking paint
            * `decay` - Decay of unknown type
            * `corrosion` - Corrosion
            * `fatigue_crack` - Fatigue crack
            * `leak` - Leak
            * `impact` - Impact
            * `scour` - Scour
            * `lamination_slip` - Lamination slip
            * `vegetation` - Vegetation
            * `other` - Other
        location:
          type: string
          description: Where on the component.
          maxLength: 200
        severity:
          enum:
          - low
          - medium
          - high
          - critical
          - ''
          type: string
          description: |-
            * `low` - Low
            * `medium` - Medium
            * `high` - High
            * `critical` - Critical
          x-spec-enum-id: e88e28221543c897
        decay_rating:
          enum:
          - 0
          - 1
          - 2
          - 3
          - 4
          - null
          type:
          - integer
          - 'null'
          x-spec-enum-id: 30256cf62c5923a2
          description: |-
            EN 252.

            * `0` - 0 sound
            * `1` - 1 slight
            * `2` - 2 moderate
            * `3` - 3 severe
            * `4` - 4 failed
          minimum: -2147483648
          maximum: 2147483647
        moisture_percent:
          type:
          - number
          - 'null'
          format: double
          maximum: 300
          minimum: 0
          title: Moisture (%)
        quantity_cs1:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000000000.0
          minimum: 0
          title: Quantity in state 1, good
          description: In condition state 1 (good), in the component's unit.
        quantity_cs2:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000000000.0
          minimum: 0
          title: Quantity in state 2, fair
          description: Fair.
        quantity_cs3:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000000000.0
          minimum: 0
          title: Quantity in state 3, poor
          description: Poor.
        quantity_cs4:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000000000.0
          minimum: 0
          title: Quantity in state 4, severe
          description: Severe.
        recommended_action:
          type: string
          maxLength: 500
        resolved:
          type: boolean
          description: Closes the open defect with this component, deficiency and
            location.
        note:
          type: string
          maxLength: 20000
    FindingRequest:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        id:
          type: string
          format: uuid
          description: Choose one to attach photos by.
        component:
          type:
          - string
          - 'null'
          format: uuid
          description: Empty means the bridge as a whole.
        deficiency:
          enum:
          - brown_rot
          - white_rot
          - soft_rot
          - staining
          - checks
          - splitting
          - weathering
          - swelling
          - shrinkage
          - plant_growth
          - loose_parts
          - flaking_paint
          - decay
          - corrosion
          - fatigue_crack
          - leak
          - impact
          - scour
          - lamination_slip
          - vegetation
          - other
          - ''
          type: string
          x-spec-enum-id: f832a1d310dd275f
          description: |-
            Empty if nothing is wrong.

            * `brown_rot` - Brown rot
            * `white_rot` - White rot
            * `soft_rot` - Soft rot
            * `staining` - Staining
            * `checks` - Checks
            * `splitting` - Splitting
            * `weathering` - Weathering
            * `swelling` - Swelling
            * `shrinkage` - Shrinkage
            * `plant_growth` - Plant or moss growth
            * `loose_parts` - Loose parts or fasteners
            * `flaking_paint` - Flaking paint
            * `decay` - Decay of unknown type
            * `corrosion` - Corrosion
            * `fatigue_crack` - Fatigue crack
            * `leak` - Leak
            * `impact` - Impact
            * `scour` - Scour
            * `lamination_slip` - Lamination slip
            * `vegetation` - Vegetation
            * `other` - Other
        location:
          type: string
          description: Where on the component.
          maxLength: 200
        severity:
          enum:
          - low
          - medium
          - high
          - critical
          - ''
          type: string
          description: |-
            * `low` - Low
            * `medium` - Medium
            * `high` - High
            * `critical` - Critical
          x-spec-enum-id: e88e28221543c897
        decay_rating:
          enum:
          - 0
          - 1
          - 2
          - 3
          - 4
          - null
          type:
          - integer
          - 'null'
          x-spec-enum-id: 30256cf62c5923a2
          description: |-
            EN 252.

            * `0` - 0 sound
            * `1` - 1 slight
            * `2` - 2 moderate
            * `3` - 3 severe
            * `4` - 4 failed
          minimum: -2147483648
          maximum: 2147483647
        moisture_percent:
          type:
          - number
          - 'null'
          format: double
          maximum: 300
          minimum: 0
          title: Moisture (%)
        quantity_cs1:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000000000.0
          minimum: 0
          title: Quantity in state 1, good
          description: In condition state 1 (good), in the component's unit.
        quantity_cs2:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000000000.0
          minimum: 0
          title: Quantity in state 2, fair
          description: Fair.
        quantity_cs3:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000000000.0
          minimum: 0
          title: Quantity in state 3, poor
          description: Poor.
        quantity_cs4:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000000000.0
          minimum: 0
          title: Quantity in state 4, severe
          description: Severe.
        recommended_action:
          type: string
          maxLength: 500
        resolved:
          type: boolean
          description: Closes the open defect with this component, deficiency and
            location.
        note:
          type: string
          maxLength: 20000
    FootbridgeRequest:
      additionalProperties: false
      description: Natural frequency of a footbridge, and its accelerations against
        comfort limits.
      properties:
        span_m:
          maximum: 300
          minimum: 1
          title: Span M
          type: number
        mass_kg_per_m:
          maximum: 100000.0
          minimum: 10
          title: Mass Kg Per M
          type: number
        stiffness_knm2:
          anyOf:
          - maximum: 10000000000.0
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: EI of the whole bridge.
          title: Stiffness Knm2
        frequency_hz:
          anyOf:
          - maximum: 200
            minimum: 0.05
            type: number
          - type: 'null'
          default: null
          description: Measured, in place of the stiffness.
          title: Frequency Hz
        horizontal_frequency_hz:
          anyOf:
          - maximum: 200
            minimum: 0.05
            type: number
          - type: 'null'
          default: null
          title: Horizontal Frequency Hz
        mechanical_joints:
          default: false
          description: They raise the damping from 1 to 1.5 %.
          title: Mechanical Joints
          type: boolean
        damping_ratio:
          anyOf:
          - maximum: 0.2
            minimum: 0.001
            type: number
          - type: 'null'
          default: null
          description: If it was measured.
          title: Damping Ratio
        pedestrians:
          default: group
          enum:
          - group
          - stream
          title: Pedestrians
          type: string
        deck_width_m:
          anyOf:
          - exclusiveMinimum: 0
            maximum: 50
            type: number
          - type: 'null'
          default: null
          description: A stream needs it.
          title: Deck Width M
        runners:
          default: true
          title: Runners
          type: boolean
        k_vert:
          default: 1
          description: From Figure B.1; 1 is its upper bound.
          maximum: 1
          minimum: 0
          title: K Vert
          type: number
        k_hor:
          default: 1
          description: From Figure B.2; 1 is its upper bound.
          maximum: 1
          minimum: 0
          title: K Hor
          type: number
        vertical_limit:
          default: 0.7
          description: m/s².
          maximum: 10
          minimum: 0.01
          title: Vertical Limit
          type: number
        horizontal_limit:
          default: 0.2
          description: m/s².
          maximum: 10
          minimum: 0.01
          title: Horizontal Limit
          type: number
      required:
      - span_m
      - mass_kg_per_m
      title: Footbridge
      type: object
    ForecastTerms:
      type: object
      description: Rates are multiplied by ((age + 5) / 40) ^ age_exponent · exp(gap_coefficient
        · gap).
      properties:
        age_exponent:
          type: number
          format: double
        gap_coefficient:
          type: number
          format: double
      required:
      - age_exponent
      - gap_coefficient
    Found:
      type: object
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/Hit'
        has_more:
          type: boolean
          description: A kind has more than the 20 that are given.
      required:
      - has_more
      - results
    FrameMember:
      additionalProperties: false
      properties:
        key:
          description: Such as diagonal-3.
          pattern: ^[a-z][a-z0-9-]{0,39}$
          title: Key
          type: string
        role:
          default: member
          enum:
          - top_chord
          - bottom_chord
          - diagonal
          - post
          - arch
          - tie
          - hanger
          - member
          title: Role
          type: string
        nodes:
          description: Indexes from 0. More than two make it curved.
          items:
            maximum: 20000
            minimum: 0
            type: integer
          maxItems: 41
          minItems: 2
          title: Nodes
          type: array
        section:
          $ref: '#/components/schemas/Section'
        hinges:
          default: []
          description: The ends that carry no moment.
          items:
            enum:
            - start
            - end
            type: string
          maxItems: 2
          title: Hinges
          type: array
        buckling_length_mm:
          anyOf:
          - maximum: 200000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: 'In the frame''s plane. Empty: its length, or for an arch,
            by eigenvalue.'
          title: Buckling Length Mm
        side_buckling_length_mm:
          anyOf:
          - maximum: 200000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: 'Empty: the bridge''s for a top chord or an arch, else its
            length.'
          title: Side Buckling Length Mm
        radius_m:
          anyOf:
          - maximum: 10000.0
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: Of curved timber that is not reinforced across the grain. Its
            nodes must go from left to right.
          title: Radius M
      required:
      - key
      - nodes
      - section
      title: FrameMember
      type: object
    FrameRatingRequest:
      additionalProperties: false
      description: Rating factor, posting and permit of a bridge of two equal frames,
        given node by node.
      properties:
        carriageway_m:
          description: Between the kerbs. On a footbridge, the width to walk on.
          maximum: 30
          minimum: 0.5
          title: Carriageway M
          type: number
        footway_left_m:
          default: 0
          maximum: 6
          minimum: 0
          title: Footway Left M
          type: number
        footway_right_m:
          default: 0
          maximum: 6
          minimum: 0
          title: Footway Right M
          type: number
        use:
          default: road
          enum:
          - road
          - footbridge
          title: Use
          type: string
        service_vehicle:
          default: true
          description: 'Footbridges: false if none can get on.'
          title: Service Vehicle
          type: boolean
        skew_deg:
          default: 0
          description: 0 is square. At most 20.
          maximum: 90
          minimum: -90
          title: Skew Deg
          type: number
        factors:
          $ref: '#/components/schemas/NationalFactors'
          default:
            gamma_g: 1.35
            gamma_q: 1.35
            alpha_tandem_1: 1.0
            alpha_tandem_2: 1.0
            alpha_tandem_3: 1.0
            alpha_distributed_1: 1.0
            alpha_distributed_2: 1.0
            alpha_distributed_rest: 1.0
            beta_axle: 1.0
            dynamic_factor: null
            gamma_m_timber: null
            k_cr: null
            gamma_m0: 1.0
            gamma_m1: 1.1
        legal_vehicles:
          default: []
          description: 'For the posting. Empty: fatigue load model 4''s five.'
          items:
            $ref: '#/components/schemas/Vehicle'
          maxItems: 30
          title: Legal Vehicles
          type: array
        special_vehicles:
          default: []
          description: Each gets a rating factor, among frequent traffic.
          items:
            $ref: '#/components/schemas/Vehicle'
          maxItems: 30
          title: Special Vehicles
          type: array
        states:
          default: []
          items:
            $ref: '#/components/schemas/MemberState'
          maxItems: 1000
          title: States
          type: array
        vehicle:
          anyOf:
          - $ref: '#/components/schemas/Vehicle'
          - type: 'null'
          default: null
          description: A vehicle that asks for a permit.
        frame_spacing_m:
          description: Between the two frames' centres.
          maximum: 35
          minimum: 0.5
          title: Frame Spacing M
          type: number
        permanent_kn_per_m:
          description: The deck, on each frame. The frame's own weight is added.
          maximum: 10000.0
          minimum: 0
          title: Permanent Kn Per M
          type: number
        strength_class:
          anyOf:
          - maxLength: 40
            type: string
          - type: 'null'
          default: null
          description: Of its timber.
          examples:
          - C16
          - C18
          - C24
          - C30
          - C35
          - GL24h
          - GL28h
          - GL30h
          - GL32h
          - GL24c
          - GL28c
          - GL30c
          - GL32c
          title: Strength Class
        properties:
          anyOf:
          - $ref: '#/components/schemas/Properties'
          - type: 'null'
          default: null
          description: For LVL, or another class.
        service_class:
          anyOf:
          - maximum: 3
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          description: Of its timber.
          title: Service Class
        yield_mpa:
          anyOf:
          - maximum: 2000
            minimum: 100
            type: number
          - type: 'null'
          default: null
          description: Of its steel.
          title: Yield Mpa
        side_buckling_length_mm:
          anyOf:
          - maximum: 200000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: Of the top chord or the arch, between the points that hold
            it sideways.
          title: Side Buckling Length Mm
        u_frame_kn_per_m:
          anyOf:
          - maximum: 100000000.0
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: 'In its place: the stiffness of a U-frame at each cross-beam.'
          title: U Frame Kn Per M
        nodes:
          description: '[x, y] in m, y upwards.'
          items:
            items:
              maximum: 1000000.0
              minimum: -1000000.0
              type: number
            maxItems: 2
            minItems: 2
            type: array
          maxItems: 400
          minItems: 2
          title: Nodes
          type: array
        frame_members:
          items:
            $ref: '#/components/schemas/FrameMember'
          maxItems: 300
          minItems: 1
          title: Frame Members
          type: array
        supports:
          items:
            $ref: '#/components/schemas/Support'
          maxItems: 100
          title: Supports
          type: array
        deck_nodes:
          description: Where the cross-beams bear, from left to right, with the deck's
            two ends.
          items:
            maximum: 20000
            minimum: 0
            type: integer
          maxItems: 41
          minItems: 2
          title: Deck Nodes
          type: array
        acts_as:
          default: truss
          description: EN 1995-1-1 9.2.1 lowers what the timber of a truss may carry.
          enum:
          - truss
          - pinned_truss
          - frame
          title: Acts As
          type: string
      required:
      - carriageway_m
      - frame_spacing_m
      - permanent_kn_per_m
      - nodes
      - frame_members
      - supports
      - deck_nodes
      title: FrameRating
      type: object
    GirderRatingRequest:
      additionalProperties: false
      description: Rating factor, posting and permit of a bridge of timber girders,
        simple or continuous.
      properties:
        carriageway_m:
          description: Between the kerbs. On a footbridge, the width to walk on.
          maximum: 30
          minimum: 0.5
          title: Carriageway M
          type: number
        footway_left_m:
          default: 0
          maximum: 6
          minimum: 0
          title: Footway Left M
          type: number
        footway_right_m:
          default: 0
          maximum: 6
          minimum: 0
          title: Footway Right M
          type: number
        use:
          default: road
          enum:
          - road
          - footbridge
          title: Use
          type: string
        service_vehicle:
          default: true
          description: 'Footbridges: false if none can get on.'
          title: Service Vehicle
          type: boolean
        skew_deg:
          default: 0
          description: 0 is square. At most 20.
          maximum: 90
          minimum: -90
          title: Skew Deg
          type: number
        factors:
          $ref: '#/components/schemas/NationalFactors'
          default:
            gamma_g: 1.35
            gamma_q: 1.35
            alpha_tandem_1: 1.0
            alpha_tandem_2: 1.0
            alpha_tandem_3: 1.0
            alpha_distributed_1: 1.0
            alpha_distributed_2: 1.0
            alpha_distributed_rest: 1.0
            beta_axle: 1.0
            dynamic_factor: null
            gamma_m_timber: null
            k_cr: null
            gamma_m0: 1.0
            gamma_m1: 1.1
        legal_vehicles:
          default: []
          description: 'For the posting. Empty: fatigue load model 4''s five.'
          items:
            $ref: '#/components/schemas/Vehicle'
          maxItems: 30
          title: Legal Vehicles
          type: array
        special_vehicles:
          default: []
          description: Each gets a rating factor, among frequent traffic.
          items:
            $ref: '#/components/schemas/Vehicle'
          maxItems: 30
          title: Special Vehicles
          type: array
        states:
          default: []
          items:
            $ref: '#/components/schemas/MemberState'
          maxItems: 1000
          title: States
          type: array
        vehicle:
          anyOf:
          - $ref: '#/components/schemas/Vehicle'
          - type: 'null'
          default: null
          description: A vehicle that asks for a permit.
        spans_m:
          description: One span, or those of continuous girders.
          items:
            maximum: 200
            minimum: 0.5
            type: number
          maxItems: 10
          minItems: 1
          title: Spans M
          type: array
        girders:
          description: How many. Girder 1 is on the left.
          maximum: 40
          minimum: 1
          title: Girders
          type: integer
        spacing_m:
          description: Between the girders' centres.
          maximum: 15
          minimum: 0.05
          title: Spacing M
          type: number
        deck_stiffness_knm2_per_m:
          anyOf:
          - maximum: 1.0e+18
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: 'EI across the bridge. Empty: the lever rule.'
          title: Deck Stiffness Knm2 Per M
        deck_width_m:
          anyOf:
          - maximum: 45
            minimum: 0.5
            type: number
          - type: 'null'
          default: null
          description: From edge to edge, to check that the girders fit.
          title: Deck Width M
        permanent_kn_per_m:
          description: On each girder, with its own weight.
          maximum: 10000.0
          minimum: 0
          title: Permanent Kn Per M
          type: number
        edge_kn_per_m:
          default: 0
          description: More on each outer girder, such as a parapet.
          maximum: 1000.0
          minimum: 0
          title: Edge Kn Per M
          type: number
        lrfr:
          anyOf:
          - $ref: '#/components/schemas/Lrfr'
          - type: 'null'
          default: null
          description: Also rate by AASHTO, on entered resistances.
        strength_class:
          anyOf:
          - maxLength: 40
            type: string
          - type: 'null'
          default: null
          examples:
          - C16
          - C18
          - C24
          - C30
          - C35
          - GL24h
          - GL28h
          - GL30h
          - GL32h
          - GL24c
          - GL28c
          - GL30c
          - GL32c
          title: Strength Class
        properties:
          anyOf:
          - $ref: '#/components/schemas/Properties'
          - type: 'null'
          default: null
          description: For LVL, or another class.
        service_class:
          maximum: 3
          minimum: 1
          title: Service Class
          type: integer
        width_mm:
          description: Of each girder, as built.
          maximum: 5000
          minimum: 10
          title: Width Mm
          type: number
        depth_mm:
          description: Of each girder, as built.
          maximum: 5000
          minimum: 10
          title: Depth Mm
          type: number
        lateral_length_mm:
          anyOf:
          - maximum: 200000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: 'Effective, for lateral buckling. Empty: held sideways.'
          title: Lateral Length Mm
        bearing_length_mm:
          anyOf:
          - maximum: 200000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: 'Empty: bearing is not checked.'
          title: Bearing Length Mm
        k_c90:
          default: 1
          description: For bearing.
          maximum: 1.75
          minimum: 1
          title: K C90
          type: number
        remaining:
          default: []
          description: Girders that have decayed. Approved measurements add to it.
          items:
            $ref: '#/components/schemas/Remaining'
          maxItems: 200
          title: Remaining
          type: array
      required:
      - carriageway_m
      - spans_m
      - girders
      - spacing_m
      - permanent_kn_per_m
      - service_class
      - width_mm
      - depth_mm
      title: GirderRating
      type: object
    Given:
      type: object
      properties:
        name:
          type: string
        value:
          anyOf:
          - {}
          - type: 'null'
        unit:
          type: string
        origin:
          enum:
          - entered
          - measured
          - assumed
          type: string
          description: |-
            * `entered` - entered
            * `measured` - measured
            * `assumed` - assumed
          x-spec-enum-id: d751c6da8c6c12b5
      required:
      - name
      - origin
      - unit
      - value
    Hit:
      type: object
      properties:
        kind:
          type: string
          description: bridge, road, sensor or work.
        id:
          type:
          - string
          - 'null'
          format: uuid
          description: Null for a road.
        title:
          type: string
        detail:
          type: string
        page:
          type: string
          description: The path of the page that shows it.
        severity:
          enum:
          - warning
          - critical
          - null
          type:
          - string
          - 'null'
          x-spec-enum-id: eb2a007069bad0df
          description: |-
            Of a bridge's gravest alert.

            * `warning` - Warning
            * `critical` - Critical
      required:
      - detail
      - id
      - kind
      - page
      - severity
      - title
    Import:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        kind:
          enum:
          - bridges
          - components
          - elements
          - sensors
          - readings
          - strain
          - spectra
          - vehicles
          - weather
          - inspections
          type: string
          description: |-
            * `bridges` - Bridges
            * `components` - Components
            * `elements` - Elements
            * `sensors` - Sensors
            * `readings` - Readings
            * `strain` - Strain
            * `spectra` - Spectra
            * `vehicles` - Vehicles
            * `weather` - Weather
            * `inspections` - Inspections
          x-spec-enum-id: 6773a9c68f27ef64
        file_name:
          type: string
          maxLength: 255
        options: {}
        actor:
          type: string
        status:
          enum:
          - draft
          - queued
          - running
          - done
          - failed
          type: string
          description: |-
            * `draft` - Draft
            * `queued` - Queued
            * `running` - Running
            * `done` - Done
            * `failed` - Failed
          x-spec-enum-id: 274a3e87f77dcb47
        progress_percent:
          type: integer
          maximum: 32767
          minimum: 0
          title: Progress (%)
        report:
          anyOf:
          - {}
          - type: 'null'
        error:
          type: string
        created_at:
          type: string
          format: date-time
          readOnly: true
        finished_at:
          type:
          - string
          - 'null'
          format: date-time
      required:
      - actor
      - created_at
      - file_name
      - id
      - kind
    IngestReport:
      type: object
      properties:
        accepted:
          type: integer
        duplicates:
          type: integer
        conflicts:
          type: integer
        missing:
          type: integer
        rejected:
          type: integer
        flagged:
          type: integer
        overwritten:
          type: integer
        errors:
          type: array
          items:
            type: object
            additionalProperties: {}
        conflicting:
          type: array
          items:
            type: object
            additionalProperties: {}
        unknown_sensors:
          type: array
          items:
            type: string
        warnings:
          type: array
          items:
            type: string
        kept_as_unread:
          type: boolean
          description: Only for an uplink.
      required:
      - accepted
      - conflicting
      - conflicts
      - duplicates
      - errors
      - flagged
      - missing
      - overwritten
      - rejected
      - unknown_sensors
      - warnings
    Inspection:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        id:
          type: string
          format: uuid
          description: Choose it, and a replay adds nothing.
        bridge:
          type: string
          format: uuid
        kind:
          enum:
          - routine
          - principal
          - special
          - fracture_critical
          - underwater
          type: string
          description: |-
            * `routine` - Routine
            * `principal` - Principal
            * `special` - Special
            * `fracture_critical` - Fracture-critical
            * `underwater` - Underwater
          x-spec-enum-id: e9ef9524cddc7bfb
        inspected_at:
          type: string
          format: date-time
        inspector:
          type: string
          maxLength: 200
        weather:
          type: string
          maxLength: 200
        note:
          type: string
          maxLength: 20000
        amends:
          type:
          - string
          - 'null'
          format: uuid
          description: An approved inspection. Once this one is approved, it counts
            in its place.
        deck_rating:
          type:
          - integer
          - 'null'
          maximum: 9
          minimum: 0
        superstructure_rating:
          type:
          - integer
          - 'null'
          maximum: 9
          minimum: 0
        substructure_rating:
          type:
          - integer
          - 'null'
          maximum: 9
          minimum: 0
        culvert_rating:
          type:
          - integer
          - 'null'
          maximum: 9
          minimum: 0
        findings:
          type: array
          items:
            $ref: '#/components/schemas/Finding'
        measurements:
          type: array
          items:
            $ref: '#/components/schemas/Measurement'
        photos:
          type: array
          items:
            $ref: '#/components/schemas/Photo'
          readOnly: true
        status:
          enum:
          - draft
          - submitted
          - approved
          - returned
          type: string
          description: |-
            * `draft` - Draft
            * `submitted` - Submitted
            * `approved` - Approved
            * `returned` - Returned
          x-spec-enum-id: 81ae1b4d5fae8e9e
          readOnly: true
        inspected_on:
          type: string
          format: date
          readOnly: true
          description: In the authority's time zone.
        submitted_by:
          type: string
          readOnly: true
        submitted_at:
          type:
          - string
          - 'null'
          format: date-time
          readOnly: true
        approved_by:
          type: string
          readOnly: true
        approved_at:
          type:
          - string
          - 'null'
          format: date-time
          readOnly: true
        return_reason:
          type: string
          readOnly: true
        superseded_by:
          type:
          - string
          - 'null'
          format: uuid
          readOnly: true
        version:
          type: integer
          readOnly: true
        updated_at:
          type: string
          format: date-time
          readOnly: true
      required:
      - approved_at
      - approved_by
      - bridge
      - inspected_at
      - inspected_on
      - kind
      - photos
      - return_reason
      - status
      - submitted_at
      - submitted_by
      - superseded_by
      - updated_at
      - version
    InspectionAnswer:
      type: object
      properties:
        not_assessed:
          description: The reason, if there is no answer.
          anyOf:
          - type: string
          - type: 'null'
        next_inspection_due:
          anyOf:
          - type: string
            format: date
          - type: 'null'
        governed_by:
          type: string
        governing_rule:
          type: string
        governing_component:
          type: string
        calculated_due:
          description: Before an engineer's override.
          anyOf:
          - type: string
            format: date
          - type: 'null'
        calculated_rule:
          type: string
        last_principal_on:
          anyOf:
          - type: string
            format: date
          - type: 'null'
        summary:
          type: string
          description: The answer in words.
        sheet:
          anyOf:
          - $ref: '#/components/schemas/Sheet'
          - type: 'null'
      required:
      - calculated_due
      - calculated_rule
      - governed_by
      - governing_component
      - governing_rule
      - last_principal_on
      - next_inspection_due
      - not_assessed
      - sheet
      - summary
    InspectionIntervalRequest:
      additionalProperties: false
      description: Date of the next principal inspection.
      properties:
        since:
          description: The last approved principal inspection, else construction.
          format: date
          title: Since
          type: string
        maximum_months:
          default: 72
          maximum: 600
          minimum: 1
          title: Maximum Months
          type: integer
        own_months:
          anyOf:
          - maximum: 600
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          description: The bridge's own interval.
          title: Own Months
        short_months:
          default: 12
          description: The interval after damage is found.
          maximum: 600
          minimum: 1
          title: Short Months
          type: integer
        lowest_rating:
          anyOf:
          - maximum: 9
            minimum: 0
            type: integer
          - type: 'null'
          default: null
          description: NBI scale.
          title: Lowest Rating
        rated_on:
          anyOf:
          - format: date
            type: string
          - type: 'null'
          default: null
          description: The visit that gave that rating.
          title: Rated On
        components:
          default: []
          items:
            $ref: '#/components/schemas/Watched'
          maxItems: 10000
          title: Components
          type: array
      required:
      - since
      title: InspectionInterval
      type: object
    InspectionRequest:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        id:
          type: string
          format: uuid
          description: Choose it, and a replay adds nothing.
        bridge:
          type: string
          format: uuid
        kind:
          enum:
          - routine
          - principal
          - special
          - fracture_critical
          - underwater
          type: string
          description: |-
            * `routine` - Routine
            * `principal` - Principal
            * `special` - Special
            * `fracture_critical` - Fracture-critical
            * `underwater` - Underwater
          x-spec-enum-id: e9ef9524cddc7bfb
        inspected_at:
          type: string
          format: date-time
        inspector:
          type: string
          maxLength: 200
        weather:
          type: string
          maxLength: 200
        note:
          type: string
          maxLength: 20000
        amends:
          type:
          - string
          - 'null'
          format: uuid
          description: An approved inspection. Once this one is approved, it counts
            in its place.
        deck_rating:
          type:
          - integer
          - 'null'
          maximum: 9
          minimum: 0
        superstructure_rating:
          type:
          - integer
          - 'null'
          maximum: 9
          minimum: 0
        substructure_rating:
          type:
          - integer
          - 'null'
          maximum: 9
          minimum: 0
        culvert_rating:
          type:
          - integer
          - 'null'
          maximum: 9
          minimum: 0
        findings:
          type: array
          items:
            $ref: '#/components/schemas/FindingRequest'
        measurements:
          type: array
          items:
            $ref: '#/components/schemas/MeasurementRequest'
        submit:
          type: boolean
          writeOnly: true
          description: Submit it too.
      required:
      - bridge
      - inspected_at
      - kind
    InspectionsDone:
      properties:
        by_kind:
          additionalProperties:
            type: integer
          description: Approved visits. An amended one counts once.
          title: By Kind
          type: object
        by_month:
          items:
            type: integer
          title: By Month
          type: array
        bridges:
          title: Bridges
          type: integer
        year_before:
          title: Year Before
          type: integer
        only_in_register:
          description: Bridges with no visit here, but a register's date.
          title: Only In Register
          type: integer
      required:
      - by_kind
      - by_month
      - bridges
      - year_before
      - only_in_register
      title: InspectionsDone
      type: object
    IssuedReport:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        url:
          type: string
          format: uri
          readOnly: true
        prepared_by:
          type: string
          maxLength: 200
        checked_by:
          type: string
          maxLength: 200
        remarks:
          type: string
          maxLength: 20000
        number:
          type: integer
          readOnly: true
          description: From 1, within its bridge.
        issued_at:
          type: string
          format: date-time
          readOnly: true
        issued_by:
          type: string
          readOnly: true
          description: The person or token that issued it.
        state:
          type: string
          readOnly: true
          description: sound, unknown, warning or critical.
        verdict:
          type: string
          readOnly: true
        sha256:
          type: string
          readOnly: true
          description: Of the file.
        bridge:
          type: string
          format: uuid
      required:
      - bridge
      - id
      - issued_at
      - issued_by
      - number
      - prepared_by
      - sha256
      - state
      - url
      - verdict
    IssuedReportRequest:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        prepared_by:
          type: string
          minLength: 1
          maxLength: 200
        checked_by:
          type: string
          maxLength: 200
        remarks:
          type: string
          maxLength: 20000
        bridge:
          type: string
          format: uuid
      required:
      - bridge
      - prepared_by
    LaminatedDeckRequest:
      additionalProperties: false
      description: 'A laminated timber deck: effective width, strength, slip and butt
        joints (EN 1995-2).'
      properties:
        strength_class:
          anyOf:
          - maxLength: 40
            type: string
          - type: 'null'
          default: null
          examples:
          - C16
          - C18
          - C24
          - C30
          - C35
          - GL24h
          - GL28h
          - GL30h
          - GL32h
          - GL24c
          - GL28c
          - GL30c
          - GL32c
          title: Strength Class
        properties:
          anyOf:
          - $ref: '#/components/schemas/Properties'
          - type: 'null'
          default: null
          description: For LVL, or another class.
        service_class:
          maximum: 3
          minimum: 1
          title: Service Class
          type: integer
        load_duration:
          default: short
          description: Traffic is short-term.
          enum:
          - permanent
          - long
          - medium
          - short
          - instantaneous
          title: Load Duration
          type: string
        gamma_m:
          anyOf:
          - maximum: 3
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: 'Empty: by EN 1995-2 Table 2.1.'
          title: Gamma M
        spans_m:
          default: []
          description: One span, or those of a continuous beam.
          items:
            maximum: 200
            minimum: 0.5
            type: number
          maxItems: 10
          title: Spans M
          type: array
        permanent_kn_per_m:
          default: 0
          description: Deck and surfacing. The beam's own weight is added.
          maximum: 10000.0
          minimum: 0
          title: Permanent Kn Per M
          type: number
        variable_kn_per_m:
          default: 0
          description: A crowd or a lane load, placed where it is worst.
          maximum: 10000.0
          minimum: 0
          title: Variable Kn Per M
          type: number
        axle_loads_kn:
          default: []
          items:
            maximum: 2000
            minimum: 0.1
            type: number
          maxItems: 20
          title: Axle Loads Kn
          type: array
        axle_spacings_m:
          default: []
          items:
            maximum: 50
            minimum: 0.1
            type: number
          maxItems: 19
          title: Axle Spacings M
          type: array
        lane_share:
          default: 0.5
          description: 'Of each axle: one wheel.'
          maximum: 2
          minimum: 0.01
          title: Lane Share
          type: number
        dynamic_factor:
          anyOf:
          - maximum: 3
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: A vehicle needs one.
          title: Dynamic Factor
        gamma_g:
          default: 1.35
          maximum: 3
          minimum: 1
          title: Gamma G
          type: number
        gamma_q:
          default: 1.35
          maximum: 3
          minimum: 1
          title: Gamma Q
          type: number
        deflection_ratio:
          default: 400
          description: Span over the deflection from traffic.
          maximum: 1000
          minimum: 100
          title: Deflection Ratio
          type: number
        final_deflection_ratio:
          default: 150
          description: The same with permanent load and creep.
          maximum: 1000
          minimum: 50
          title: Final Deflection Ratio
          type: number
        system:
          default: stressed
          enum:
          - nailed
          - stressed
          - glued
          title: System
          type: string
        glulam_laid:
          anyOf:
          - enum:
            - edgewise
            - flatwise
            type: string
          - type: 'null'
          default: null
          description: 'In a glued deck of glulam beams. Empty: edgewise.'
          title: Glulam Laid
        depth_mm:
          maximum: 5000
          minimum: 1
          title: Depth Mm
          type: number
        lost_depth_mm:
          default: 0
          description: Decayed. Approved measurements raise it.
          maximum: 20000
          minimum: 0
          title: Lost Depth Mm
          type: number
        lamination_mm:
          description: The thickness of one lamination.
          maximum: 5000
          minimum: 1
          title: Lamination Mm
          type: number
        wheel_width_mm:
          description: The contact area, across the laminations.
          maximum: 5000
          minimum: 1
          title: Wheel Width Mm
          type: number
        pavement_mm:
          default: 0
          maximum: 20000
          minimum: 0
          title: Pavement Mm
          type: number
        wheel_spacing_mm:
          anyOf:
          - maximum: 5000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: Limits the effective width.
          title: Wheel Spacing Mm
        permanent_kn_per_m2:
          default: 0
          description: Surfacing.
          maximum: 100
          minimum: 0
          title: Permanent Kn Per M2
          type: number
        moment_knm:
          anyOf:
          - maximum: 1000000.0
            minimum: -1000000.0
            type: number
          - type: 'null'
          default: null
          description: Design value on the effective width, in place of spans.
          title: Moment Knm
        shear_kn:
          anyOf:
          - maximum: 1000000.0
            minimum: -1000000.0
            type: number
          - type: 'null'
          default: null
          title: Shear Kn
        k_cr:
          anyOf:
          - maximum: 1
            minimum: 0.1
            type: number
          - type: 'null'
          default: null
          description: 'Empty: 0.67, or 1 for LVL.'
          title: K Cr
        butt_joint_every:
          anyOf:
          - maximum: 100
            minimum: 2
            type: integer
          - type: 'null'
          default: null
          description: One in so many laminations, at one section.
          title: Butt Joint Every
        butt_joint_distance_mm:
          anyOf:
          - maximum: 5000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: Between joints in four neighbouring laminations.
          title: Butt Joint Distance Mm
        rod_spacing_mm:
          anyOf:
          - maximum: 5000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          title: Rod Spacing Mm
        prestress_mpa:
          anyOf:
          - maximum: 10
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: What remains. The check prestress can lower or supply it.
          title: Prestress Mpa
        surface:
          default: planed
          description: Sawn, if either face is.
          enum:
          - sawn
          - planed
          title: Surface
          type: string
        moisture_percent:
          default: 12
          description: Dry wood slips first.
          maximum: 300
          minimum: 0
          title: Moisture Percent
          type: number
        shear_across_kn_per_m:
          anyOf:
          - maximum: 10000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Design value between laminations, from a wheel.
          title: Shear Across Kn Per M
        shear_along_kn_per_m:
          anyOf:
          - maximum: 10000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          title: Shear Along Kn Per M
      required:
      - service_class
      - depth_mm
      - lamination_mm
      - wheel_width_mm
      title: LaminatedDeck
      type: object
    Lane:
      additionalProperties: false
      properties:
        lorries_per_year:
          exclusiveMinimum: 0
          maximum: 100000000.0
          title: Lorries Per Year
          type: number
        mean_weight_kn:
          maximum: 5000
          minimum: 10
          title: Mean Weight Kn
          type: number
        influence_ratio:
          description: η_j / η_1.
          maximum: 10
          minimum: 0
          title: Influence Ratio
          type: number
      required:
      - lorries_per_year
      - mean_weight_kn
      - influence_ratio
      title: Lane
      type: object
    Latest:
      type: object
      properties:
        time:
          type: string
          format: date-time
        value:
          type:
          - number
          - 'null'
          format: double
          description: Null for a strain record.
        unit:
          type: string
      required:
      - time
      - unit
      - value
    LeakWarning:
      type: object
      properties:
        finding:
          enum:
          - 'off'
          - learning
          - not_compared
          - as_expected
          - humid_air
          - leak_suspected
          type: string
          description: |-
            * `off` - off
            * `learning` - learning
            * `not_compared` - not_compared
            * `as_expected` - as_expected
            * `humid_air` - humid_air
            * `leak_suspected` - leak_suspected
          x-spec-enum-id: 19737866aab5dc8f
        text:
          type: string
        offset:
          anyOf:
          - $ref: '#/components/schemas/Offset'
          - type: 'null'
        excess_points:
          type:
          - number
          - 'null'
          format: double
          description: The reading less the expected moisture and the offset.
        compared_on:
          type:
          - string
          - 'null'
          format: date
      required:
      - compared_on
      - excess_points
      - finding
      - offset
      - text
    LibraryVehicle:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        axle_loads_kn:
          type: array
          items:
            type: number
            format: double
          maxItems: 40
          minItems: 1
        axle_spacings_m:
          type: array
          items:
            type: number
            format: double
          maxItems: 39
        gross_t:
          type: number
          format: double
          readOnly: true
        name:
          type: string
          maxLength: 100
        kind:
          enum:
          - legal
          - special
          type: string
          description: |-
            * `legal` - Legal: it may drive anywhere, and decides the posting
            * `special` - Special: it needs a permit
          x-spec-enum-id: d4e4239fc3ec0fcc
        track_m:
          type: number
          format: double
          maximum: 6
          minimum: 0.5
          title: Track (m)
          description: Between the centres of the wheels.
        note:
          type: string
          description: Such as the regulation that it comes from.
          maxLength: 2000
      required:
      - axle_loads_kn
      - gross_t
      - id
      - kind
      - name
    LibraryVehicleRequest:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        axle_loads_kn:
          type: array
          items:
            type: number
            format: double
          maxItems: 40
          minItems: 1
        axle_spacings_m:
          type: array
          items:
            type: number
            format: double
          maxItems: 39
        name:
          type: string
          minLength: 1
          maxLength: 100
        kind:
          enum:
          - legal
          - special
          type: string
          description: |-
            * `legal` - Legal: it may drive anywhere, and decides the posting
            * `special` - Special: it needs a permit
          x-spec-enum-id: d4e4239fc3ec0fcc
        track_m:
          type: number
          format: double
          maximum: 6
          minimum: 0.5
          title: Track (m)
          description: Between the centres of the wheels.
        note:
          type: string
          description: Such as the regulation that it comes from.
          maxLength: 2000
      required:
      - axle_loads_kn
      - kind
      - name
    LifeCycleComparisonRequest:
      additionalProperties: false
      description: Life-cycle cost and CO2-equivalents of alternatives, renewed as
        their lives require.
      properties:
        discount_rate:
          default: 0.02
          description: 'Real, a year: 0.02 is 2 %.'
          maximum: 0.3
          minimum: 0
          title: Discount Rate
          type: number
        period_years:
          default: 100
          maximum: 1000
          minimum: 1
          title: Period Years
          type: integer
        demolition_percent:
          default: 10
          description: Of the parts' cost. 10 is from DuraTB's example.
          maximum: 1000
          minimum: 0
          title: Demolition Percent
          type: number
        climate_zone:
          anyOf:
          - enum:
            - a
            - b
            - c
            - d
            - e
            - f
            - g
            - h
            - i
            - k
            - m
            type: string
          - type: 'null'
          default: null
          description: For parts that have durability.
          title: Climate Zone
        reference_dose_days:
          anyOf:
          - maximum: 366
            minimum: 0.1
            type: number
          - type: 'null'
          default: null
          title: Reference Dose Days
        alternatives:
          items:
            $ref: '#/components/schemas/Alternative'
          maxItems: 8
          minItems: 1
          title: Alternatives
          type: array
      required:
      - alternatives
      title: LifeCycleComparison
      type: object
    LifeCycleCostRequest:
      additionalProperties: false
      description: The present value of costs that fall in different years.
      properties:
        discount_rate:
          default: 0.02
          description: 'Real, a year: 0.02 is 2 %.'
          maximum: 0.3
          minimum: 0
          title: Discount Rate
          type: number
        costs:
          items:
            $ref: '#/components/schemas/Cost'
          maxItems: 100000
          title: Costs
          type: array
        area_m2:
          anyOf:
          - maximum: 100000000.0
            minimum: 0.1
            type: number
          - type: 'null'
          default: null
          title: Area M2
      required:
      - costs
      title: LifeCycleCost
      type: object
    LifeCycleQuestionRequest:
      type: object
      description: Read-only fields may be sent back, so that a client can PUT what
        it got.
      properties:
        bridges:
          type: array
          items:
            type: string
            format: uuid
          maxItems: 8
          minItems: 1
        as_new:
          type: boolean
          description: As if all were built today.
        discount_rate:
          type: number
          format: double
          maximum: 0.3
          minimum: 0
        period_years:
          type: integer
          maximum: 1000
          minimum: 1
        demolition_percent:
          type: number
          format: double
          maximum: 1000
          minimum: 0
      required:
      - bridges
    Load:
      additionalProperties: false
      properties:
        node:
          maximum: 20000
          minimum: 0
          title: Node
          type: integer
        x_kn:
          default: 0
          maximum: 1000000000.0
          minimum: -1000000000.0
          title: X Kn
          type: number
        y_kn:
          default: 0
          description: Upwards is positive.
          maximum: 1000000000.0
          minimum: -1000000000.0
          title: Y Kn
          type: number
        moment_knm:
          default: 0
          description: Anticlockwise is positive.
          maximum: 1000000000.0
          minimum: -1000000000.0
          title: Moment Knm
          type: number
      required:
      - node
      title: Load
      type: object
    Lrfr:
      additionalProperties: false
      description: One girder's resistances as it is today, each already times its
        resistance factor φ.
      properties:
        moment_resistance_knm:
          exclusiveMinimum: 0
          maximum: 10000000.0
          title: Moment Resistance Knm
          type: number
        hogging_resistance_knm:
          anyOf:
          - exclusiveMinimum: 0
            maximum: 10000000.0
            type: number
          - type: 'null'
          default: null
          description: 'Empty: the same.'
          title: Hogging Resistance Knm
        shear_resistance_kn:
          exclusiveMinimum: 0
          maximum: 1000000.0
          title: Shear Resistance Kn
          type: number
        wearing_kn_per_m:
          default: 0
          description: 'DW: the part of the permanent load that is surfacing.'
          maximum: 1000.0
          minimum: 0
          title: Wearing Kn Per M
          type: number
        condition:
          default: good
          enum:
          - good
          - fair
          - poor
          title: Condition
          type: string
        system_factor:
          default: 1
          maximum: 1
          minimum: 0.85
          title: System Factor
          type: number
        lorries_per_day:
          anyOf:
          - maximum: 100000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: 'In one direction. Empty: 5,000.'
          title: Lorries Per Day
      required:
      - moment_resistance_knm
      - shear_resistance_kn
      title: Lrfr
      type: object
    Mapping:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        name:
          type: string
          maxLength: 100
        kind:
          enum:
          - bridges
          - components
          - elements
          - sensors
          - readings
          - strain
          - spectra
          - vehicles
          - weather
          - inspections
          type: string
          description: |-
            * `bridges` - Bridges
            * `components` - Components
            * `elements` - Elements
            * `sensors` - Sensors
            * `readings` - Readings
            * `strain` - Strain
            * `spectra` - Spectra
            * `vehicles` - Vehicles
            * `weather` - Weather
            * `inspections` - Inspections
          x-spec-enum-id: 6773a9c68f27ef64
        options: {}
        read_as:
          anyOf:
          - {}
          - type: 'null'
          readOnly: true
          description: How the file with which it was saved was read.
      required:
      - id
      - kind
      - name
      - read_as
    MappingRequest:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 100
        kind:
          enum:
          - bridges
          - components
          - elements
          - sensors
          - readings
          - strain
          - spectra
          - vehicles
          - weather
          - inspections
          type: string
          description: |-
            * `bridges` - Bridges
            * `components` - Components
            * `elements` - Elements
            * `sensors` - Sensors
            * `readings` - Readings
            * `strain` - Strain
            * `spectra` - Spectra
            * `vehicles` - Vehicles
            * `weather` - Weather
            * `inspections` - Inspections
          x-spec-enum-id: 6773a9c68f27ef64
        options: {}
      required:
      - kind
      - name
    MarkovModel:
      type: object
      properties:
        element:
          type: string
        pairs:
          type: integer
        rates:
          type:
          - object
          - 'null'
          additionalProperties: {}
          description: 'By material: the yearly rates out of ratings 9 to 4.'
        not_assessed:
          type:
          - string
          - 'null'
        back_test:
          anyOf:
          - $ref: '#/components/schemas/BackTest'
          - type: 'null'
        not_tested:
          type:
          - string
          - 'null'
        terms:
          anyOf:
          - $ref: '#/components/schemas/ForecastTerms'
          - type: 'null'
          description: Null unless they won the back-test.
        back_test_without_terms:
          anyOf:
          - $ref: '#/components/schemas/BackTest'
          - type: 'null'
        back_test_with_terms:
          anyOf:
          - $ref: '#/components/schemas/BackTest'
          - type: 'null'
      required:
      - back_test
      - back_test_with_terms
      - back_test_without_terms
      - element
      - not_assessed
      - not_tested
      - pairs
      - rates
      - terms
    MeasuredDoseRequest:
      additionalProperties: false
      description: Life in service of a timber component, from daily means of moisture
        and temperature.
      properties:
        material:
          anyOf:
          - maxLength: 60
            type: string
          - type: 'null'
          default: null
          description: A DuraTB material, or your own name together with k_wa and
            k_inh.
          examples:
          - norway_spruce
          - scots_pine_sapwood
          - scots_pine_heartwood
          - european_larch
          - douglas_fir
          - ntr_ab
          - ntr_a
          - norway_maple
          - aspen
          - birch
          - english_oak
          - beech
          - teak
          - black_locust
          - southern_yellow_pine
          - western_red_cedar
          - juniper
          - siberian_larch
          - oil_heat_treated_spruce
          - oil_heat_treated_ash
          - thermally_modified_scots_pine
          - acetylated_southern_yellow_pine
          - acetylated_radiata_pine
          - furfurylated_southern_yellow_pine
          - furfurylated_scots_pine
          title: Material
        severity_class:
          default: 3
          description: 1 low to 3 high (load bearing).
          maximum: 3
          minimum: 1
          title: Severity Class
          type: integer
        protection:
          default: exposed
          description: 'Protected: cladding, a roof or a membrane keeps the rain off.'
          enum:
          - exposed
          - protected
          title: Protection
          type: string
        detail_class:
          anyOf:
          - enum:
            - excellent
            - good
            - medium
            - fair
            - poor
            type: string
          - type: 'null'
          default: null
          description: How well the detail sheds water and dries (DuraTB Table 2.5).
          title: Detail Class
        local_exposure:
          default: severe
          description: Driving rain on a vertical face. Horizontal faces are severe.
          enum:
          - light
          - medium
          - severe
          title: Local Exposure
          type: string
        overhang_ratio:
          default: 0
          description: Overhang e over its height d above the detail.
          maximum: 100
          minimum: 0
          title: Overhang Ratio
          type: number
        ground_distance_mm:
          anyOf:
          - maximum: 1000000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Empty means more than 400 mm.
          title: Ground Distance Mm
        required_life_years:
          anyOf:
          - exclusiveMinimum: 0
            maximum: 1000
            type: number
          - type: 'null'
          default: null
          description: Empty means the bridge's design life.
          title: Required Life Years
        inspectable:
          default: true
          description: Can an inspector see a leak here?
          title: Inspectable
          type: boolean
        k_e1:
          anyOf:
          - maximum: 10
            minimum: 0.1
            type: number
          - type: 'null'
          default: null
          description: Overrides the local exposure.
          title: K E1
        k_e2:
          anyOf:
          - maximum: 10
            minimum: 0.1
            type: number
          - type: 'null'
          default: null
          description: Overrides the overhang.
          title: K E2
        k_e3:
          anyOf:
          - maximum: 10
            minimum: 0.1
            type: number
          - type: 'null'
          default: null
          description: Overrides the ground distance.
          title: K E3
        k_e4:
          anyOf:
          - maximum: 10
            minimum: 0.1
            type: number
          - type: 'null'
          default: null
          description: Overrides the detail class.
          title: K E4
        k_wa:
          anyOf:
          - maximum: 5
            minimum: 0.05
            type: number
          - type: 'null'
          default: null
          description: Wetting ability of your own material.
          title: K Wa
        k_inh:
          anyOf:
          - maximum: 5
            minimum: 0.05
            type: number
          - type: 'null'
          default: null
          description: Its inherent resistance.
          title: K Inh
        resistance_days:
          anyOf:
          - maximum: 100000.0
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: Overrides the material's D_Rd.
          title: Resistance Days
        climate_zone:
          anyOf:
          - enum:
            - a
            - b
            - c
            - d
            - e
            - f
            - g
            - h
            - i
            - k
            - m
            type: string
          - type: 'null'
          default: null
          description: DuraTB Figures 2.5 and 2.6.
          title: Climate Zone
        reference_dose_days:
          anyOf:
          - maximum: 366
            minimum: 0.1
            type: number
          - type: 'null'
          default: null
          description: D_E0 in days a year. Takes precedence over the zone.
          title: Reference Dose Days
        installed_on:
          format: date
          title: Installed On
          type: string
        as_of:
          format: date
          title: As Of
          type: string
        days:
          default: []
          items:
            $ref: '#/components/schemas/Day'
          maxItems: 36600
          title: Days
          type: array
        leak_found_on:
          anyOf:
          - format: date
            type: string
          - type: 'null'
          default: null
          title: Leak Found On
        decay_found_on:
          anyOf:
          - format: date
            type: string
          - type: 'null'
          default: null
          title: Decay Found On
      required:
      - installed_on
      - as_of
      title: MeasuredDose
      type: object
    Measurement:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        id:
          type: string
          format: uuid
        component:
          type:
          - string
          - 'null'
          format: uuid
          description: Empty means the bridge as a whole.
        method:
          enum:
          - pin_moisture
          - sounding
          - probing
          - drilling
          - coring
          - micro_drill
          - stress_wave
          - rod_force
          - crack_width
          - cupping
          - thickness
          type: string
          description: |-
            * `pin_moisture` - Pin moisture
            * `sounding` - Sounding: share that rings hollow
            * `probing` - Probing: penetration
            * `drilling` - Drilling: sound depth
            * `coring` - Coring: sound depth
            * `micro_drill` - Micro-drill: sound depth
            * `stress_wave` - Stress-wave time
            * `rod_force` - Rod force
            * `crack_width` - Crack width
            * `cupping` - Cupping
            * `thickness` - Steel: remaining thickness
          x-spec-enum-id: 03a4334c17b67057
        location:
          type: string
          description: Where on the component.
          maxLength: 200
        value:
          type: number
          format: double
          maximum: 1000000.0
          minimum: -1000000.0
          description: In the method's unit.
        depth_mm:
          type:
          - number
          - 'null'
          format: double
          maximum: 5000
          minimum: 0
          title: Depth (mm)
          description: Of a pin.
        temperature_c:
          type:
          - number
          - 'null'
          format: double
          maximum: 90
          minimum: -90
          title: Temperature (°C)
          description: Of the wood.
        uncorrected:
          type: boolean
          title: Not corrected for temperature
          description: The moisture meter did not correct for this temperature.
        note:
          type: string
          maxLength: 20000
        face:
          enum:
          - top
          - bottom
          - left
          - right
          - ''
          type: string
          x-spec-enum-id: b5b63ce23fc1d368
          description: |-
            That a probe or drill entered. On steel, top and bottom are the flanges, and a side is the web.

            * `top` - Top
            * `bottom` - Bottom
            * `left` - Left
            * `right` - Right
        unit:
          type: string
          readOnly: true
        corrected_value:
          type: number
          format: double
          readOnly: true
      required:
      - corrected_value
      - method
      - unit
      - value
    MeasurementRequest:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        id:
          type: string
          format: uuid
        component:
          type:
          - string
          - 'null'
          format: uuid
          description: Empty means the bridge as a whole.
        method:
          enum:
          - pin_moisture
          - sounding
          - probing
          - drilling
          - coring
          - micro_drill
          - stress_wave
          - rod_force
          - crack_width
          - cupping
          - thickness
          type: string
          description: |-
            * `pin_moisture` - Pin moisture
            * `sounding` - Sounding: share that rings hollow
            * `probing` - Probing: penetration
            * `drilling` - Drilling: sound depth
            * `coring` - Coring: sound depth
            * `micro_drill` - Micro-drill: sound depth
            * `stress_wave` - Stress-wave time
            * `rod_force` - Rod force
            * `crack_width` - Crack width
            * `cupping` - Cupping
            * `thickness` - Steel: remaining thickness
          x-spec-enum-id: 03a4334c17b67057
        location:
          type: string
          description: Where on the component.
          maxLength: 200
        value:
          type: number
          format: double
          maximum: 1000000.0
          minimum: -1000000.0
          description: In the method's unit.
        depth_mm:
          type:
          - number
          - 'null'
          format: double
          maximum: 5000
          minimum: 0
          title: Depth (mm)
          description: Of a pin.
        temperature_c:
          type:
          - number
          - 'null'
          format: double
          maximum: 90
          minimum: -90
          title: Temperature (°C)
          description: Of the wood.
        uncorrected:
          type: boolean
          title: Not corrected for temperature
          description: The moisture meter did not correct for this temperature.
        note:
          type: string
          maxLength: 20000
        face:
          enum:
          - top
          - bottom
          - left
          - right
          - ''
          type: string
          x-spec-enum-id: b5b63ce23fc1d368
          description: |-
            That a probe or drill entered. On steel, top and bottom are the flanges, and a side is the web.

            * `top` - Top
            * `bottom` - Bottom
            * `left` - Left
            * `right` - Right
      required:
      - method
      - value
    Member:
      type: object
      properties:
        key:
          type: string
        name:
          type: string
        role:
          type: string
        material:
          type: string
        components:
          type: array
          items:
            type: string
            format: uuid
      required:
      - components
      - key
      - material
      - name
      - role
    MemberState:
      additionalProperties: false
      description: What inspections found on one member. What does not apply to its
        material is passed over.
      properties:
        member:
          description: The member's key, such as girder-2.
          maxLength: 60
          title: Member
          type: string
        lost_width_mm:
          default: 0
          description: Timber that has decayed.
          maximum: 20000
          minimum: 0
          title: Lost Width Mm
          type: number
        lost_depth_mm:
          default: 0
          description: Timber that has decayed.
          maximum: 20000
          minimum: 0
          title: Lost Depth Mm
          type: number
        lost_width_opposite_mm:
          anyOf:
          - maximum: 20000
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: 'The part of that loss which is on the opposite face. Empty:
            all is on one face.'
          title: Lost Width Opposite Mm
        lost_depth_opposite_mm:
          anyOf:
          - maximum: 20000
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: 'The part of that loss which is on the opposite face. Empty:
            all is on one face.'
          title: Lost Depth Opposite Mm
        flange_mm:
          anyOf:
          - maximum: 500
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: 'Steel: the thickness that remains.'
          title: Flange Mm
        web_mm:
          anyOf:
          - maximum: 500
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: 'Steel: the thickness that remains.'
          title: Web Mm
        diameter_mm:
          anyOf:
          - maximum: 500
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: 'A steel rod: what remains.'
          title: Diameter Mm
        service_class:
          anyOf:
          - maximum: 3
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          description: It counts if it is worse.
          title: Service Class
        prestress_mpa:
          anyOf:
          - maximum: 10
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: It counts if it is less.
          title: Prestress Mpa
        moisture_percent:
          anyOf:
          - maximum: 300
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: The driest found.
          title: Moisture Percent
        joint_kn:
          anyOf:
          - maximum: 1000000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: The short-term design resistance of its weakest joint or splice
            in a frame, or of a timber girder's notched end.
          title: Joint Kn
        joint_as_built_kn:
          anyOf:
          - maximum: 1000000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: The same, as built.
          title: Joint As Built Kn
        lost:
          default: false
          description: The member is broken or gone.
          title: Lost
          type: boolean
        needs:
          default: []
          description: What must still be measured, such as decay of unknown depth.
            Each is a sentence, and makes the rating incomplete.
          items:
            maxLength: 1000
            type: string
          maxItems: 20
          title: Needs
          type: array
      required:
      - member
      title: MemberState
      type: object
    Message:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        recipient:
          type: string
        subject:
          type: string
        body:
          type: string
        created_at:
          type: string
          format: date-time
        next_try_at:
          type: string
          format: date-time
        tries:
          type: integer
          maximum: 2147483647
          minimum: 0
        error:
          type: string
        sent_at:
          type:
          - string
          - 'null'
          format: date-time
        critical:
          type: boolean
          description: It tells of a critical alert.
        given_up_at:
          type:
          - string
          - 'null'
          format: date-time
          description: It is not tried any more.
        cleared:
          type: boolean
          description: The home page no longer warns that it was given up.
        webhook:
          type:
          - string
          - 'null'
          format: uuid
      required:
      - body
      - cleared
      - created_at
      - critical
      - id
      - next_try_at
      - recipient
      - subject
    ModelledProfile:
      type: object
      properties:
        first_day:
          type: string
          format: date
        depths_mm:
          type: array
          items:
            type: number
            format: double
        moisture_percent:
          type: array
          items:
            type: array
            items:
              type:
              - number
              - 'null'
              format: double
            description: Daily means at one depth.
        indicative_edge_lift_mm:
          type:
          - array
          - 'null'
          items:
            type:
            - number
            - 'null'
            format: double
          description: Only for a deck with a sealed top.
        air_source:
          type: string
          description: With any credit that is due.
        cautions:
          type: array
          items:
            type: string
      required:
      - air_source
      - cautions
      - depths_mm
      - first_day
      - indicative_edge_lift_mm
      - moisture_percent
    MoistureProfileRequest:
      additionalProperties: false
      description: Moisture at depth in softwood at the end of each day, from daily
        weather (DuraTB 5.3).
      properties:
        temperature_c:
          description: Daily means.
          items:
            anyOf:
            - maximum: 60
              minimum: -90
              type: number
            - type: 'null'
          maxItems: 36600
          title: Temperature C
          type: array
        humidity_percent:
          description: Daily means.
          items:
            anyOf:
            - maximum: 105
              minimum: 0
              type: number
            - type: 'null'
          maxItems: 36600
          title: Humidity Percent
          type: array
        rain_mm:
          description: Daily sums.
          items:
            anyOf:
            - maximum: 2000
              minimum: 0
              type: number
            - type: 'null'
          maxItems: 36600
          title: Rain Mm
          type: array
        first_day:
          anyOf:
          - format: date
            type: string
          - type: 'null'
          default: null
          description: Groups the days into calendar years.
          title: First Day
        thickness_mm:
          description: Across the grain.
          maximum: 400.0
          minimum: 12.0
          title: Thickness Mm
          type: number
        back:
          default: open
          description: Rain reaches only the front. A membrane seals the back.
          enum:
          - sealed
          - open
          title: Back
          type: string
        coating:
          default: none
          description: On each open face (DuraTB Table 5.3).
          enum:
          - none
          - alkyd
          - linseed
          - acrylate
          - varnish
          - glue_paint
          title: Coating
          type: string
        sheltered:
          default: false
          description: No rain reaches the front either.
          title: Sheltered
          type: boolean
        initial_percent:
          default: 15.0
          description: Moisture before the first day.
          maximum: 100
          minimum: 0
          title: Initial Percent
          type: number
        depths_mm:
          default:
          - 10
          description: From the front.
          items:
            maximum: 400.0
            minimum: 0
            type: number
          maxItems: 500
          minItems: 1
          title: Depths Mm
          type: array
      required:
      - temperature_c
      - humidity_percent
      - rain_mm
      - thickness_mm
      title: MoistureProfile
      type: object
    NailedJointRequest:
      additionalProperties: false
      description: Nails across the grain that join timber to timber, loaded sideways
        (EN 1995-1-1 8.3.1).
      properties:
        strength_class:
          anyOf:
          - maxLength: 40
            type: string
          - type: 'null'
          default: null
          examples:
          - C16
          - C18
          - C24
          - C30
          - C35
          - GL24h
          - GL28h
          - GL30h
          - GL32h
          - GL24c
          - GL28c
          - GL30c
          - GL32c
          title: Strength Class
        properties:
          anyOf:
          - $ref: '#/components/schemas/Properties'
          - type: 'null'
          default: null
          description: For LVL, or another class.
        service_class:
          maximum: 3
          minimum: 1
          title: Service Class
          type: integer
        load_duration:
          default: short
          description: Traffic is short-term.
          enum:
          - permanent
          - long
          - medium
          - short
          - instantaneous
          title: Load Duration
          type: string
        gamma_m:
          anyOf:
          - maximum: 3
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: 'Empty: by EN 1995-2 Table 2.1.'
          title: Gamma M
        shear_planes:
          default: 1
          description: Two for a member between two others.
          maximum: 2
          minimum: 1
          title: Shear Planes
          type: integer
        outer_mm:
          description: 't_1: each outer member, or that under the head.'
          maximum: 5000
          minimum: 1
          title: Outer Mm
          type: number
        inner_mm:
          description: 't_2: the middle member, or the fastener''s reach into the
            second.'
          maximum: 5000
          minimum: 1
          title: Inner Mm
          type: number
        member:
          default: inner
          description: Which of them this component is. The layout and the loss are
            its.
          enum:
          - inner
          - outer
          title: Member
          type: string
        other_angle_deg:
          default: 0
          description: Between force and grain in the other member.
          maximum: 90
          minimum: 0
          title: Other Angle Deg
          type: number
        other_density_kg_per_m3:
          anyOf:
          - maximum: 1500
            minimum: 100
            type: number
          - type: 'null'
          default: null
          description: 'ρ_k. Empty: the same.'
          title: Other Density Kg Per M3
        lost_width_mm:
          default: 0
          description: Decayed. It is taken off this member's thickness.
          maximum: 20000
          minimum: 0
          title: Lost Width Mm
          type: number
        lost_depth_mm:
          anyOf:
          - maximum: 20000
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Decayed. It takes out rows.
          title: Lost Depth Mm
        lost_depth_opposite_mm:
          anyOf:
          - maximum: 20000
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: 'The part of that loss which is on the opposite face. Empty:
            all is on one face.'
          title: Lost Depth Opposite Mm
        in_a_row:
          default: 1
          description: Along the grain.
          maximum: 100
          minimum: 1
          title: In A Row
          type: integer
        rows:
          default: 1
          maximum: 100
          minimum: 1
          title: Rows
          type: integer
        spacing_mm:
          anyOf:
          - maximum: 5000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: a_1, along the grain.
          title: Spacing Mm
        row_spacing_mm:
          anyOf:
          - maximum: 5000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: a_2, across the grain.
          title: Row Spacing Mm
        edge_mm:
          anyOf:
          - maximum: 5000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: 'a_4: from the top or the bottom to the nearest row, as built.'
          title: Edge Mm
        force_kn:
          description: Design value.
          maximum: 100000.0
          minimum: 0
          title: Force Kn
          type: number
        angle_deg:
          default: 0
          description: Between force and grain.
          maximum: 90
          minimum: 0
          title: Angle Deg
          type: number
        depth_mm:
          anyOf:
          - maximum: 5000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: Of the member, for splitting.
          title: Depth Mm
        loaded_edge_mm:
          anyOf:
          - maximum: 5000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: 'h_e: to the farthest fastener.'
          title: Loaded Edge Mm
        splitting_shear_kn:
          anyOf:
          - maximum: 100000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: 'The larger shear beside the joint. Empty: the force across
            the grain.'
          title: Splitting Shear Kn
        end_mm:
          anyOf:
          - maximum: 5000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: 'a_3,t: to the end that it pulls towards.'
          title: End Mm
        loaded_edge_distance_mm:
          anyOf:
          - maximum: 5000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: 'a_4,t: from the edge that it pulls towards to the nearest
            row.'
          title: Loaded Edge Distance Mm
        diameter_mm:
          description: Or the side of a square nail.
          maximum: 8
          minimum: 1.5
          title: Diameter Mm
          type: number
        tensile_strength_mpa:
          default: 600
          description: f_u of the wire.
          maximum: 1500
          minimum: 600
          title: Tensile Strength Mpa
          type: number
        square:
          default: false
          description: Square or grooved.
          title: Square
          type: boolean
        smooth:
          default: true
          description: Not threaded or ringed.
          title: Smooth
          type: boolean
        predrilled:
          default: false
          title: Predrilled
          type: boolean
        staggered:
          default: false
          description: By at least a diameter, within each row.
          title: Staggered
          type: boolean
      required:
      - service_class
      - outer_mm
      - inner_mm
      - force_kn
      - diameter_mm
      title: NailedJoint
      type: object
    NationalFactors:
      additionalProperties: false
      description: Partial factors of EN 1990 A2, and the adjustment factors of EN
        1991-2 4.3.
      properties:
        gamma_g:
          default: 1.35
          description: Permanent load. 1 where it is favourable.
          maximum: 3
          minimum: 1
          title: Gamma G
          type: number
        gamma_q:
          default: 1.35
          description: Traffic.
          maximum: 3
          minimum: 1
          title: Gamma Q
          type: number
        alpha_tandem_1:
          default: 1
          description: α_Q1, on lane 1's tandem.
          maximum: 3
          minimum: 0.1
          title: Alpha Tandem 1
          type: number
        alpha_tandem_2:
          default: 1
          description: α_Q2, on lane 2's tandem.
          maximum: 3
          minimum: 0
          title: Alpha Tandem 2
          type: number
        alpha_tandem_3:
          default: 1
          description: α_Q3, on lane 3's tandem.
          maximum: 3
          minimum: 0
          title: Alpha Tandem 3
          type: number
        alpha_distributed_1:
          default: 1
          description: α_q1, on lane 1's 9 kN/m².
          maximum: 3
          minimum: 0
          title: Alpha Distributed 1
          type: number
        alpha_distributed_2:
          default: 1
          description: α_q2, on lane 2's 2.5 kN/m².
          maximum: 3
          minimum: 0
          title: Alpha Distributed 2
          type: number
        alpha_distributed_rest:
          default: 1
          description: α_qi and α_qr, on all the rest.
          maximum: 3
          minimum: 0
          title: Alpha Distributed Rest
          type: number
        beta_axle:
          default: 1
          description: β_Q, on load model 2.
          maximum: 3
          minimum: 0.1
          title: Beta Axle
          type: number
        dynamic_factor:
          anyOf:
          - maximum: 3
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: 'On legal and special vehicles. Empty: 1.4 − L/500.'
          title: Dynamic Factor
        gamma_m_timber:
          anyOf:
          - maximum: 3
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: 'Empty: by EN 1995-2 Table 2.1.'
          title: Gamma M Timber
        k_cr:
          anyOf:
          - maximum: 1
            minimum: 0.1
            type: number
          - type: 'null'
          default: null
          description: 'Empty: 0.67, or 1 for LVL.'
          title: K Cr
        gamma_m0:
          default: 1
          description: Steel sections.
          maximum: 3
          minimum: 1
          title: Gamma M0
          type: number
        gamma_m1:
          default: 1.1
          description: Steel that can buckle.
          maximum: 3
          minimum: 1
          title: Gamma M1
          type: number
      title: NationalFactors
      type: object
    NewToken:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        name:
          type: string
          maxLength: 100
        role:
          enum:
          - viewer
          - inspector
          - engineer
          - admin
          - device
          type: string
          description: |-
            * `viewer` - Viewer
            * `inspector` - Inspector
            * `engineer` - Engineer
            * `admin` - Admin
            * `device` - Device
          x-spec-enum-id: 5a580df2cab63692
        prefix:
          type: string
          readOnly: true
        state:
          enum:
          - active
          - expired
          - revoked
          type: string
          description: |-
            * `active` - active
            * `expired` - expired
            * `revoked` - revoked
          x-spec-enum-id: 4b9a94689f27aefb
          readOnly: true
        made_by:
          type:
          - string
          - 'null'
          description: Required. 150 characters or fewer. Letters, digits and @/./+/-/_
            only.
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
        expires_at:
          type:
          - string
          - 'null'
          format: date-time
          description: Empty means never.
        revoked_at:
          type:
          - string
          - 'null'
          format: date-time
          readOnly: true
        secret:
          type: string
          readOnly: true
          description: It is not shown again.
      required:
      - created_at
      - id
      - made_by
      - prefix
      - revoked_at
      - role
      - secret
      - state
    NotchedSupportRequest:
      additionalProperties: false
      description: Shear at a support where the beam is notched (EN 1995-1-1 6.5.2).
      properties:
        strength_class:
          anyOf:
          - maxLength: 40
            type: string
          - type: 'null'
          default: null
          examples:
          - C16
          - C18
          - C24
          - C30
          - C35
          - GL24h
          - GL28h
          - GL30h
          - GL32h
          - GL24c
          - GL28c
          - GL30c
          - GL32c
          title: Strength Class
        properties:
          anyOf:
          - $ref: '#/components/schemas/Properties'
          - type: 'null'
          default: null
          description: For LVL, or another class.
        service_class:
          maximum: 3
          minimum: 1
          title: Service Class
          type: integer
        load_duration:
          default: short
          description: Traffic is short-term.
          enum:
          - permanent
          - long
          - medium
          - short
          - instantaneous
          title: Load Duration
          type: string
        gamma_m:
          anyOf:
          - maximum: 3
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: 'Empty: by EN 1995-2 Table 2.1.'
          title: Gamma M
        lost_width_mm:
          default: 0
          description: Decayed. Approved measurements raise it.
          maximum: 20000
          minimum: 0
          title: Lost Width Mm
          type: number
        lost_depth_mm:
          default: 0
          description: Decayed. Approved measurements raise it.
          maximum: 20000
          minimum: 0
          title: Lost Depth Mm
          type: number
        width_mm:
          maximum: 5000
          minimum: 1
          title: Width Mm
          type: number
        depth_mm:
          maximum: 5000
          minimum: 1
          title: Depth Mm
          type: number
        effective_depth_mm:
          description: 'h_ef: what the notch leaves, as built.'
          maximum: 5000
          minimum: 1
          title: Effective Depth Mm
          type: number
        notch:
          default: at_support
          description: The side that is cut away.
          enum:
          - at_support
          - opposite
          title: Notch
          type: string
        corner_mm:
          description: 'x: from the reaction to the corner of the notch.'
          maximum: 20000
          minimum: 0
          title: Corner Mm
          type: number
        notch_slope:
          default: 0
          description: 'i: the taper''s length over its height. 0 is a square notch.'
          maximum: 50
          minimum: 0
          title: Notch Slope
          type: number
        shear_kn:
          default: 0
          description: Design value.
          maximum: 1000000.0
          minimum: -1000000.0
          title: Shear Kn
          type: number
        k_cr:
          anyOf:
          - maximum: 1
            minimum: 0.1
            type: number
          - type: 'null'
          default: null
          description: 'Empty: 0.67, or 1 for LVL.'
          title: K Cr
      required:
      - service_class
      - width_mm
      - depth_mm
      - effective_depth_mm
      - corner_mm
      title: NotchedSupport
      type: object
    Note:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        at:
          type: string
          format: date-time
        actor:
          type: string
        action:
          type: string
          maxLength: 20
        text:
          type: string
      required:
      - action
      - actor
      - at
    Offer:
      type: object
      properties:
        field:
          type: string
          description: Empty for a bare number.
        value:
          type: string
        sensor:
          type:
          - string
          - 'null'
          format: uuid
          description: The one that takes it now.
        proposal:
          type: object
          additionalProperties:
            type: string
          description: Add a bridge, and post it to sensors/.
      required:
      - field
      - proposal
      - value
    Offset:
      type: object
      properties:
        points:
          type:
          - number
          - 'null'
          format: double
          description: Null until it has 30 days.
        days:
          type: integer
        first_day:
          type:
          - string
          - 'null'
          format: date
        last_day:
          type:
          - string
          - 'null'
          format: date
        reset_on:
          type:
          - string
          - 'null'
          format: date
      required:
      - days
      - first_day
      - last_day
      - points
      - reset_on
    OffsetReset:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        reset_on:
          type: string
          format: date
          description: The first 30 measured days from this one become the probe's
            normal. Make sure that the wood had no leak then.
        reason:
          type: string
          maxLength: 200
        sensor:
          type: string
          format: uuid
      required:
      - id
      - reason
      - sensor
    OffsetResetRequest:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        reset_on:
          type: string
          format: date
          description: The first 30 measured days from this one become the probe's
            normal. Make sure that the wood had no leak then.
        reason:
          type: string
          minLength: 1
          maxLength: 200
        sensor:
          type: string
          format: uuid
      required:
      - reason
      - sensor
    OnsetProbabilityRequest:
      additionalProperties: false
      description: Chance that decay has begun in a timber component, after its clean
        inspections.
      properties:
        material:
          anyOf:
          - maxLength: 60
            type: string
          - type: 'null'
          default: null
          description: A DuraTB material, or your own name together with k_wa and
            k_inh.
          examples:
          - norway_spruce
          - scots_pine_sapwood
          - scots_pine_heartwood
          - european_larch
          - douglas_fir
          - ntr_ab
          - ntr_a
          - norway_maple
          - aspen
          - birch
          - english_oak
          - beech
          - teak
          - black_locust
          - southern_yellow_pine
          - western_red_cedar
          - juniper
          - siberian_larch
          - oil_heat_treated_spruce
          - oil_heat_treated_ash
          - thermally_modified_scots_pine
          - acetylated_southern_yellow_pine
          - acetylated_radiata_pine
          - furfurylated_southern_yellow_pine
          - furfurylated_scots_pine
          title: Material
        severity_class:
          default: 3
          description: 1 low to 3 high (load bearing).
          maximum: 3
          minimum: 1
          title: Severity Class
          type: integer
        protection:
          default: exposed
          description: 'Protected: cladding, a roof or a membrane keeps the rain off.'
          enum:
          - exposed
          - protected
          title: Protection
          type: string
        detail_class:
          anyOf:
          - enum:
            - excellent
            - good
            - medium
            - fair
            - poor
            type: string
          - type: 'null'
          default: null
          description: How well the detail sheds water and dries (DuraTB Table 2.5).
          title: Detail Class
        local_exposure:
          default: severe
          description: Driving rain on a vertical face. Horizontal faces are severe.
          enum:
          - light
          - medium
          - severe
          title: Local Exposure
          type: string
        overhang_ratio:
          default: 0
          description: Overhang e over its height d above the detail.
          maximum: 100
          minimum: 0
          title: Overhang Ratio
          type: number
        ground_distance_mm:
          anyOf:
          - maximum: 1000000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Empty means more than 400 mm.
          title: Ground Distance Mm
        required_life_years:
          anyOf:
          - exclusiveMinimum: 0
            maximum: 1000
            type: number
          - type: 'null'
          default: null
          description: Empty means the bridge's design life.
          title: Required Life Years
        inspectable:
          default: true
          description: Can an inspector see a leak here?
          title: Inspectable
          type: boolean
        k_e1:
          anyOf:
          - maximum: 10
            minimum: 0.1
            type: number
          - type: 'null'
          default: null
          description: Overrides the local exposure.
          title: K E1
        k_e2:
          anyOf:
          - maximum: 10
            minimum: 0.1
            type: number
          - type: 'null'
          default: null
          description: Overrides the overhang.
          title: K E2
        k_e3:
          anyOf:
          - maximum: 10
            minimum: 0.1
            type: number
          - type: 'null'
          default: null
          description: Overrides the ground distance.
          title: K E3
        k_e4:
          anyOf:
          - maximum: 10
            minimum: 0.1
            type: number
          - type: 'null'
          default: null
          description: Overrides the detail class.
          title: K E4
        k_wa:
          anyOf:
          - maximum: 5
            minimum: 0.05
            type: number
          - type: 'null'
          default: null
          description: Wetting ability of your own material.
          title: K Wa
        k_inh:
          anyOf:
          - maximum: 5
            minimum: 0.05
            type: number
          - type: 'null'
          default: null
          description: Its inherent resistance.
          title: K Inh
        resistance_days:
          anyOf:
          - maximum: 100000.0
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: Overrides the material's D_Rd.
          title: Resistance Days
        climate_zone:
          anyOf:
          - enum:
            - a
            - b
            - c
            - d
            - e
            - f
            - g
            - h
            - i
            - k
            - m
            type: string
          - type: 'null'
          default: null
          description: DuraTB Figures 2.5 and 2.6.
          title: Climate Zone
        reference_dose_days:
          anyOf:
          - maximum: 366
            minimum: 0.1
            type: number
          - type: 'null'
          default: null
          description: D_E0 in days a year. Takes precedence over the zone.
          title: Reference Dose Days
        age_years:
          description: For a protected component, the years under a leak.
          maximum: 1000
          minimum: 0
          title: Age Years
          type: number
        clean_inspections:
          default: []
          description: Visits that found no decay.
          items:
            $ref: '#/components/schemas/CleanVisit'
          maxItems: 1000
          title: Clean Inspections
          type: array
        scatter:
          default: 0.5
          description: Of the logarithm of the dose at onset.
          maximum: 2
          minimum: 0.05
          title: Scatter
          type: number
      required:
      - age_years
      title: OnsetProbability
      type: object
    Ordinate:
      additionalProperties: false
      properties:
        x_m:
          maximum: 5000
          minimum: -5000
          title: X M
          type: number
        ordinate:
          maximum: 10000.0
          minimum: -10000.0
          title: Ordinate
          type: number
      required:
      - x_m
      - ordinate
      title: Ordinate
      type: object
    Outcome:
      type: object
      properties:
        result:
          type: object
          additionalProperties: {}
        sheet:
          $ref: '#/components/schemas/Sheet'
      required:
      - result
      - sheet
    Override:
      additionalProperties: false
      properties:
        member:
          description: Its key in one frame, such as diagonal-3.
          maxLength: 40
          title: Member
          type: string
        section:
          $ref: '#/components/schemas/Section'
      required:
      - member
      - section
      title: Override
      type: object
    PaginatedAlertList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?offset=400&limit=100
        results:
          type: array
          items:
            $ref: '#/components/schemas/Alert'
    PaginatedAttentionList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?offset=400&limit=100
        results:
          type: array
          items:
            $ref: '#/components/schemas/Attention'
        notice:
          type:
          - string
          - 'null'
    PaginatedAuditList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?offset=400&limit=100
        results:
          type: array
          items:
            $ref: '#/components/schemas/Audit'
    PaginatedBridgeList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?offset=400&limit=100
        results:
          type: array
          items:
            $ref: '#/components/schemas/Bridge'
    PaginatedCalculationList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?offset=400&limit=100
        results:
          type: array
          items:
            $ref: '#/components/schemas/Calculation'
    PaginatedCalibrationList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?offset=400&limit=100
        results:
          type: array
          items:
            $ref: '#/components/schemas/Calibration'
    PaginatedCareList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?offset=400&limit=100
        results:
          type: array
          items:
            $ref: '#/components/schemas/Care'
    PaginatedComponentChangeList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?offset=400&limit=100
        results:
          type: array
          items:
            $ref: '#/components/schemas/ComponentChange'
    PaginatedComponentList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?offset=400&limit=100
        results:
          type: array
          items:
            $ref: '#/components/schemas/Component'
    PaginatedDefectList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?offset=400&limit=100
        results:
          type: array
          items:
            $ref: '#/components/schemas/Defect'
    PaginatedDocumentList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?offset=400&limit=100
        results:
          type: array
          items:
            $ref: '#/components/schemas/Document'
    PaginatedElementList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?offset=400&limit=100
        results:
          type: array
          items:
            $ref: '#/components/schemas/Element'
    PaginatedElementStateList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?offset=400&limit=100
        results:
          type: array
          items:
            $ref: '#/components/schemas/ElementState'
    PaginatedExclusionList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?offset=400&limit=100
        results:
          type: array
          items:
            $ref: '#/components/schemas/Exclusion'
    PaginatedImportList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?offset=400&limit=100
        results:
          type: array
          items:
            $ref: '#/components/schemas/Import'
    PaginatedInspectionList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?offset=400&limit=100
        results:
          type: array
          items:
            $ref: '#/components/schemas/Inspection'
    PaginatedIssuedReportList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?offset=400&limit=100
        results:
          type: array
          items:
            $ref: '#/components/schemas/IssuedReport'
    PaginatedLibraryVehicleList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?offset=400&limit=100
        results:
          type: array
          items:
            $ref: '#/components/schemas/LibraryVehicle'
    PaginatedMappingList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?offset=400&limit=100
        results:
          type: array
          items:
            $ref: '#/components/schemas/Mapping'
    PaginatedMessageList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?offset=400&limit=100
        results:
          type: array
          items:
            $ref: '#/components/schemas/Message'
    PaginatedOffsetResetList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?offset=400&limit=100
        results:
          type: array
          items:
            $ref: '#/components/schemas/OffsetReset'
    PaginatedPastResultList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?offset=400&limit=100
        results:
          type: array
          items:
            $ref: '#/components/schemas/PastResult'
    PaginatedPermitList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?offset=400&limit=100
        results:
          type: array
          items:
            $ref: '#/components/schemas/Permit'
    PaginatedPersonList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?offset=400&limit=100
        results:
          type: array
          items:
            $ref: '#/components/schemas/Person'
    PaginatedPhotoList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?offset=400&limit=100
        results:
          type: array
          items:
            $ref: '#/components/schemas/Photo'
    PaginatedPlanList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?offset=400&limit=100
        results:
          type: array
          items:
            $ref: '#/components/schemas/Plan'
    PaginatedRatingList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?offset=400&limit=100
        results:
          type: array
          items:
            $ref: '#/components/schemas/Rating'
    PaginatedReplacementList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?offset=400&limit=100
        results:
          type: array
          items:
            $ref: '#/components/schemas/Replacement'
    PaginatedRuleList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?offset=400&limit=100
        results:
          type: array
          items:
            $ref: '#/components/schemas/Rule'
    PaginatedScenarioLineList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?offset=400&limit=100
        results:
          type: array
          items:
            $ref: '#/components/schemas/ScenarioLine'
    PaginatedScenarioList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?offset=400&limit=100
        results:
          type: array
          items:
            $ref: '#/components/schemas/Scenario'
    PaginatedScreenedBridgeList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?offset=400&limit=100
        results:
          type: array
          items:
            $ref: '#/components/schemas/ScreenedBridge'
    PaginatedSensorChangeList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?offset=400&limit=100
        results:
          type: array
          items:
            $ref: '#/components/schemas/SensorChange'
    PaginatedSensorList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?offset=400&limit=100
        results:
          type: array
          items:
            $ref: '#/components/schemas/Sensor'
    PaginatedSignedRatingList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?offset=400&limit=100
        results:
          type: array
          items:
            $ref: '#/components/schemas/SignedRating'
    PaginatedStrainRecordList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?offset=400&limit=100
        results:
          type: array
          items:
            $ref: '#/components/schemas/StrainRecord'
    PaginatedSubscriptionList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?offset=400&limit=100
        results:
          type: array
          items:
            $ref: '#/components/schemas/Subscription'
    PaginatedTokenList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?offset=400&limit=100
        results:
          type: array
          items:
            $ref: '#/components/schemas/Token'
    PaginatedTrafficChangeList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?offset=400&limit=100
        results:
          type: array
          items:
            $ref: '#/components/schemas/TrafficChange'
    PaginatedUnitRateList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?offset=400&limit=100
        results:
          type: array
          items:
            $ref: '#/components/schemas/UnitRate'
    PaginatedUnreadList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?offset=400&limit=100
        results:
          type: array
          items:
            $ref: '#/components/schemas/Unread'
    PaginatedWeatherCellList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?offset=400&limit=100
        results:
          type: array
          items:
            $ref: '#/components/schemas/WeatherCell'
    PaginatedWebhookList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?offset=400&limit=100
        results:
          type: array
          items:
            $ref: '#/components/schemas/Webhook'
    PaginatedWeighedList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?offset=400&limit=100
        results:
          type: array
          items:
            $ref: '#/components/schemas/Weighed'
    PaginatedWorkItemList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?offset=400&limit=100
        results:
          type: array
          items:
            $ref: '#/components/schemas/WorkItem'
    Part:
      additionalProperties: false
      description: It is renewed, at its cost, each time that its life ends.
      properties:
        name:
          maxLength: 300
          title: Name
          type: string
        cost:
          anyOf:
          - maximum: 1.0e+19
            minimum: 0
            type: number
          - type: 'null'
          default: null
          title: Cost
        first_year:
          anyOf:
          - maximum: 1000000000000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Empty means after one whole interval.
          title: First Year
        life_years:
          anyOf:
          - maximum: 1000000000000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: With durability too, the shorter counts.
          title: Life Years
        durability:
          anyOf:
          - $ref: '#/components/schemas/Durability'
          - type: 'null'
          default: null
        co2_production_kg:
          anyOf:
          - maximum: 1.0e+19
            minimum: -1.0e+19
            type: number
          - type: 'null'
          default: null
          title: Co2 Production Kg
        co2_construction_kg:
          anyOf:
          - maximum: 1.0e+19
            minimum: -1.0e+19
            type: number
          - type: 'null'
          default: null
          title: Co2 Construction Kg
        co2_end_of_life_kg:
          anyOf:
          - maximum: 1.0e+19
            minimum: -1.0e+19
            type: number
          - type: 'null'
          default: null
          title: Co2 End Of Life Kg
      required:
      - name
      title: Part
      type: object
    PastResult:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        id:
          type: string
          format: uuid
        kind:
          enum:
          - service_life
          - fatigue
          - capacity
          - prestress
          - inspection
          - rating
          type: string
          description: |-
            * `service_life` - Service life
            * `fatigue` - Fatigue
            * `capacity` - Capacity
            * `prestress` - Pre-stress
            * `inspection` - Inspection
            * `rating` - Load rating
          x-spec-enum-id: 9b6443efc77638b8
        as_of:
          type: string
          format: date
        method_version:
          type: string
          maxLength: 20
        not_assessed:
          type: string
          description: The reason, if there is no answer.
        remaining_years:
          type:
          - number
          - 'null'
          format: double
          title: Remaining (years)
        expires_on:
          type:
          - string
          - 'null'
          format: date
          description: For an inspection, the day it is due.
        answer: {}
        inputs: {}
        bridge:
          type: string
          format: uuid
        component:
          type:
          - string
          - 'null'
          format: uuid
      required:
      - answer
      - as_of
      - bridge
      - id
      - inputs
      - kind
      - method_version
    PatchedArrangementRequest:
      type: object
      description: Read-only fields may be sent back, so that a client can PUT what
        it got.
      properties:
        assignee:
          type:
          - string
          - 'null'
        override_due_on:
          type:
          - string
          - 'null'
          format: date
        override_reason:
          type: string
          maxLength: 500
    PatchedAuthorityRequest:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        code:
          type: string
          minLength: 1
          maxLength: 40
          pattern: ^[-a-zA-Z0-9_]+$
        name:
          type: string
          minLength: 1
          maxLength: 200
        timezone:
          type: string
          minLength: 1
          title: Time zone
          description: For pages, and for times in files that state no offset.
          maxLength: 64
        alert_email:
          title: Mail address for alerts
          description: Receives every alert, as do engineers and admins with an address.
          anyOf:
          - type: string
            format: email
            maxLength: 254
          - type: string
            maxLength: 0
        maximum_interval_months:
          type: integer
          maximum: 600
          minimum: 1
          title: Maximum interval (months)
          description: Between principal inspections.
        routine_interval_months:
          type: integer
          maximum: 600
          minimum: 1
          title: Routine interval (months)
          description: Between routine visits.
        short_interval_months:
          type: integer
          maximum: 600
          minimum: 1
          title: Short interval (months)
          description: After decay, condition state 4 or a rating of 3 or less.
        design_life_years:
          type: integer
          maximum: 1000
          minimum: 1
          title: Design life (years)
          description: For a bridge that states none.
        onset_scatter:
          type: number
          format: double
          maximum: 2
          minimum: 0.05
          title: Scatter of the dose at onset
          description: Of the logarithm of the dose at which decay begins. The default
            is judgement.
        detection_probed:
          type: number
          format: double
          maximum: 1
          minimum: 0
          title: Detection chance, probed
          description: That probing, drilling or sounding finds decay. The default
            is judgement.
        detection_seen:
          type: number
          format: double
          maximum: 1
          minimum: 0
          title: Detection chance, only seen
          description: That a look alone finds decay. The default is judgement.
        risk_based_inspection:
          type: boolean
          title: Risk-based inspection date
          description: Inspect timber when the chance of advanced decay reaches 2,
            5 or 15 % (severity classes 3, 2 and 1), instead of at the predicted onset.
        gamma_mf:
          type: number
          format: double
          maximum: 3
          minimum: 1
          title: Γ_Mf
          description: Steel fatigue strength.
        gamma_ff:
          type: number
          format: double
          maximum: 3
          minimum: 1
          title: Γ_Ff
          description: Steel fatigue loads.
        gamma_m_fat:
          type: number
          format: double
          maximum: 3
          minimum: 1
          title: Γ_M,fat
          description: Timber fatigue strength.
        gamma_g:
          type: number
          format: double
          maximum: 3
          minimum: 1
          title: Γ_G
          description: Permanent loads.
        gamma_q:
          type: number
          format: double
          maximum: 3
          minimum: 1
          title: Γ_Q
          description: Traffic.
        gamma_m_solid:
          type: number
          format: double
          maximum: 3
          minimum: 1
          title: Γ_M, solid timber
        gamma_m_glulam:
          type: number
          format: double
          maximum: 3
          minimum: 1
          title: Γ_M, glulam
        gamma_m_lvl:
          type: number
          format: double
          maximum: 3
          minimum: 1
          title: Γ_M, LVL
        gamma_m_connection:
          type: number
          format: double
          maximum: 3
          minimum: 1
          title: Γ_M, connections
        k_cr:
          type: number
          format: double
          maximum: 1
          minimum: 0.1
          description: Cracks, in shear.
        gamma_m0:
          type: number
          format: double
          maximum: 3
          minimum: 1
          title: Γ_M0
          description: Steel sections.
        gamma_m1:
          type: number
          format: double
          maximum: 3
          minimum: 1
          title: Γ_M1
          description: Steel that can buckle.
        alpha_tandem_1:
          type: number
          format: double
          maximum: 3
          minimum: 0.1
          title: Α_Q1
          description: On load model 1's tandem in lane 1.
        alpha_tandem_2:
          type: number
          format: double
          maximum: 3
          minimum: 0
          title: Α_Q2
          description: On its tandem in lane 2.
        alpha_tandem_3:
          type: number
          format: double
          maximum: 3
          minimum: 0
          title: Α_Q3
          description: On its tandem in lane 3.
        alpha_distributed_1:
          type: number
          format: double
          maximum: 3
          minimum: 0
          title: Α_q1
          description: On its 9 kN/m² in lane 1.
        alpha_distributed_2:
          type: number
          format: double
          maximum: 3
          minimum: 0
          title: Α_q2
          description: On its 2.5 kN/m² in lane 2.
        alpha_distributed_rest:
          type: number
          format: double
          maximum: 3
          minimum: 0
          title: Α_qi and α_qr
          description: On its 2.5 kN/m² everywhere else.
        beta_axle:
          type: number
          format: double
          maximum: 3
          minimum: 0.1
          title: Β_Q
          description: On load model 2's axle.
        dynamic_factor:
          type:
          - number
          - 'null'
          format: double
          maximum: 3
          minimum: 1
          description: On legal and special vehicles in a rating. Empty means 1.4
            − L/500.
        deflection_ratio:
          type: number
          format: double
          maximum: 1000
          minimum: 100
          title: Deflection limit, span over deflection
          description: Span over the deflection from traffic.
        discount_rate:
          type: number
          format: double
          maximum: 0.3
          minimum: 0
          description: 'Real, a year: 0.02 is 2 %.'
        raw_retention_days:
          type:
          - integer
          - 'null'
          maximum: 36500
          minimum: 30
          title: Keep single readings for (days)
          description: Older raw readings are dropped; daily summaries stay. Empty
            keeps everything.
        weather_source:
          enum:
          - none
          - power
          - open_meteo
          type: string
          x-spec-enum-id: 0a3b864013cfe9a1
          description: |-
            The service that is told the centre of each grid cell with a timber bridge, and gives its weather. Open-Meteo is free for non-commercial use only.

            * `none` - None
            * `power` - NASA POWER
            * `open_meteo` - Open-Meteo
    PatchedBridgeRequest:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        effective_on:
          type:
          - string
          - 'null'
          format: date
          writeOnly: true
          description: The day from which the values that you send hold. Without it,
            they correct the whole history.
        structure:
          anyOf:
          - {}
          - type: 'null'
          description: 'The model that it is rated by: a rating calculation''s inputs,
            under its name.'
        posting_needed:
          type:
          - boolean
          - 'null'
          description: It needs a load limit that is not yet signed (NBI item 41,
            code B).
        posted_limit_t:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 0
          title: Posted limit, t
          description: The limit on the signs, in metric tonnes.
        posting_evaluation:
          type:
          - integer
          - 'null'
          maximum: 5
          minimum: 0
          description: NBI item 70. At 4 or less it cannot carry legal loads.
        operating_rating_t:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 0
          title: Operating rating, t
          description: NBI item 64, in metric tonnes.
        inventory_rating_t:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 0
          title: Inventory rating, t
          description: NBI item 66, in metric tonnes.
        temporary_works:
          enum:
          - shored
          - temporary
          - ''
          type: string
          x-spec-enum-id: 09d31db1912471dc
          description: |-
            NBI item 41, codes D and E, and item 103.

            * `shored` - Shored
            * `temporary` - Temporary structure or repair
        condition_index:
          type:
          - number
          - 'null'
          format: double
          maximum: 100
          minimum: 0
          description: 'A register''s own index, such as Ontario''s BCI: 100 is new,
            under 60 is poor.'
        scour_critical:
          type:
          - boolean
          - 'null'
          description: Its foundations are unstable in scour. Follows the scour rating.
        scour_rating:
          enum:
          - N
          - U
          - T
          - '9'
          - '8'
          - '7'
          - '6'
          - '5'
          - '4'
          - '3'
          - '2'
          - '1'
          - '0'
          - ''
          type: string
          x-spec-enum-id: d28540c585631e7f
          description: |-
            NBI item 113.

            * `N` - N: not over a waterway
            * `U` - U: unknown foundation, not evaluated
            * `T` - T: tidal, not evaluated, thought to be at low risk
            * `9` - 9: founded on dry land
            * `8` - 8: stable, with scour above the footing
            * `7` - 7: countermeasures are in place
            * `6` - 6: not evaluated
            * `5` - 5: stable, with scour within the footing or piles
            * `4` - 4: stable, but exposed foundations need protection
            * `3` - 3: unstable in the assessed scour
            * `2` - 2: extensive scour has occurred
            * `1` - 1: piers or abutments are about to fail
            * `0` - 0: failed by scour
        channel_rating:
          type:
          - integer
          - 'null'
          maximum: 9
          minimum: 0
          description: 'NBI item 61: the channel and its protection, 0 to 9.'
        fracture_critical:
          type:
          - boolean
          - 'null'
          description: It has a steel tension member with no other load path.
        fracture_critical_interval_months:
          type:
          - integer
          - 'null'
          maximum: 600
          minimum: 1
          title: Fracture critical interval (months)
          description: NBI item 92A. Empty means 24.
        fracture_critical_inspected_on:
          type:
          - string
          - 'null'
          format: date
          description: The last one in your register (item 93A).
        underwater_interval_months:
          type:
          - integer
          - 'null'
          maximum: 600
          minimum: 1
          title: Underwater interval (months)
          description: NBI item 92B. Empty means that none is needed.
        underwater_inspected_on:
          type:
          - string
          - 'null'
          format: date
          description: The last one in your register (item 93B).
        special_interval_months:
          type:
          - integer
          - 'null'
          maximum: 600
          minimum: 1
          title: Special interval (months)
          description: NBI item 92C. Empty means that none is needed.
        special_inspected_on:
          type:
          - string
          - 'null'
          format: date
          description: The last one in your register (item 93C).
        unknown_codes:
          type: string
          description: Codes of the register that could not be read. Clear this once
            you have entered what they mean.
          maxLength: 500
        deck_rating:
          type:
          - integer
          - 'null'
          maximum: 9
          minimum: 0
        superstructure_rating:
          type:
          - integer
          - 'null'
          maximum: 9
          minimum: 0
        substructure_rating:
          type:
          - integer
          - 'null'
          maximum: 9
          minimum: 0
        culvert_rating:
          type:
          - integer
          - 'null'
          maximum: 9
          minimum: 0
        code:
          type: string
          minLength: 1
          maxLength: 64
        name:
          type: string
          minLength: 1
          maxLength: 200
        status:
          enum:
          - planned
          - in_service
          - restricted
          - closed
          - retired
          type: string
          x-spec-enum-id: 5f4bc19515c12267
          description: |-
            A retired bridge keeps its records, but is no longer assessed.

            * `planned` - Planned
            * `in_service` - In service
            * `restricted` - Restricted
            * `closed` - Closed
            * `retired` - Retired
        owner:
          type: string
          maxLength: 200
        road:
          type: string
          maxLength: 200
        crosses:
          type: string
          maxLength: 200
        location:
          type: string
          maxLength: 200
        latitude:
          type:
          - number
          - 'null'
          format: double
          maximum: 90
          minimum: -90
          title: Latitude (° north)
        longitude:
          type:
          - number
          - 'null'
          format: double
          maximum: 180
          minimum: -180
          title: Longitude (° east)
        material:
          enum:
          - timber
          - steel
          - concrete
          - prestressed_concrete
          - timber_concrete
          - masonry
          - other_metal
          - other
          - ''
          type: string
          description: |-
            * `timber` - Timber
            * `steel` - Steel
            * `concrete` - Concrete
            * `prestressed_concrete` - Prestressed concrete
            * `timber_concrete` - Timber and concrete
            * `masonry` - Masonry
            * `other_metal` - Other metal
            * `other` - Other
          x-spec-enum-id: dff51142f3672f02
        system:
          enum:
          - stress_laminated_deck
          - slab
          - beam
          - box_girder
          - frame
          - truss
          - arch
          - suspension
          - cable_stayed
          - movable
          - culvert
          - other
          - ''
          type: string
          description: |-
            * `stress_laminated_deck` - Stress-laminated deck
            * `slab` - Slab
            * `beam` - Beam
            * `box_girder` - Box girder
            * `frame` - Frame
            * `truss` - Truss
            * `arch` - Arch
            * `suspension` - Suspension
            * `cable_stayed` - Cable-stayed
            * `movable` - Movable
            * `culvert` - Culvert
            * `other` - Other
          x-spec-enum-id: 31d82b83c3d2e34d
          title: Structural system
        use:
          enum:
          - road
          - rail
          - foot
          - other
          - ''
          type: string
          description: |-
            * `road` - Road
            * `rail` - Rail
            * `foot` - Foot
            * `other` - Other
          x-spec-enum-id: 38a1ad6f16d97a05
        year_built:
          type:
          - integer
          - 'null'
          maximum: 2200
          minimum: 1000
        year_reconstructed:
          type:
          - integer
          - 'null'
          maximum: 2200
          minimum: 1000
          description: The year of its last major rebuilding.
        design_life_years:
          type:
          - integer
          - 'null'
          maximum: 1000
          minimum: 1
          title: Design life (years)
          description: Empty means the authority's.
        span_count:
          type:
          - integer
          - 'null'
          maximum: 10000
          minimum: 1
          title: Number of spans
        span_m:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000
          minimum: 0
          title: Span (m)
          description: The longest span.
        length_m:
          type:
          - number
          - 'null'
          format: double
          maximum: 200000
          minimum: 0
          title: Length (m)
        deck_width_m:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000
          minimum: 0
          title: Deck width (m)
        deck_material:
          enum:
          - timber
          - steel
          - concrete
          - prestressed_concrete
          - timber_concrete
          - masonry
          - other_metal
          - other
          - ''
          type: string
          description: |-
            * `timber` - Timber
            * `steel` - Steel
            * `concrete` - Concrete
            * `prestressed_concrete` - Prestressed concrete
            * `timber_concrete` - Timber and concrete
            * `masonry` - Masonry
            * `other_metal` - Other metal
            * `other` - Other
          x-spec-enum-id: dff51142f3672f02
        daily_traffic:
          type:
          - integer
          - 'null'
          maximum: 10000000
          minimum: 0
          title: Traffic (vehicles a day)
          description: Vehicles a day, both directions.
        heavy_traffic_percent:
          type:
          - number
          - 'null'
          format: double
          maximum: 100
          minimum: 0
          title: Heavy traffic (%)
        traffic_year:
          type:
          - integer
          - 'null'
          maximum: 2200
          minimum: 1900
          title: Year of the traffic count
        detour_km:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000
          minimum: 0
          title: Detour (km)
        climate_zone:
          enum:
          - a
          - b
          - c
          - d
          - e
          - f
          - g
          - h
          - i
          - k
          - m
          - ''
          type: string
          x-spec-enum-id: b5ee755d5cd2a5db
          description: |-
            From the DuraTB map of Europe.

            * `a` - a (66 days a year)
            * `b` - b (60 days a year)
            * `c` - c (55 days a year)
            * `d` - d (49 days a year)
            * `e` - e (43 days a year)
            * `f` - f (37 days a year)
            * `g` - g (32 days a year)
            * `h` - h (26 days a year)
            * `i` - i (20 days a year)
            * `k` - k (15 days a year)
            * `m` - m (9 days a year)
        reference_dose_days:
          type:
          - number
          - 'null'
          format: double
          maximum: 366
          minimum: 0.1
          title: Reference dose (days a year)
          description: D_E0. Takes precedence over the zone.
        inspection_interval_months:
          type:
          - integer
          - 'null'
          maximum: 600
          minimum: 1
          title: Inspection interval (months)
          description: The bridge's own, if it has one.
        last_inspected_on:
          type:
          - string
          - 'null'
          format: date
          description: The last principal inspection in your earlier register.
        simulated:
          type: boolean
          description: Its data is made up.
        evidence_only:
          type: boolean
          title: Kept only as evidence
          description: 'A case from the literature: it has results, but no plan, alerts
            or work.'
        notes:
          type: string
          maxLength: 20000
        extra:
          title: Your own fields
          description: Your own fields, by name.
        weather_station:
          type:
          - string
          - 'null'
          format: uuid
          description: 'With no zone or dose: the bridge whose weather sensors stand
            for this one.'
    PatchedCareRequest:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        task:
          enum:
          - cleaning
          - vegetation
          - paint
          - sheltered_paint
          - restressing
          - deck_renewal
          - railing_renewal
          type: string
          description: |-
            * `cleaning` - Cleaning
            * `vegetation` - Vegetation
            * `paint` - Paint
            * `sheltered_paint` - Sheltered paint
            * `restressing` - Restressing
            * `deck_renewal` - Deck renewal
            * `railing_renewal` - Railing renewal
          x-spec-enum-id: 398253b2b89347c9
        base_years:
          type:
          - number
          - 'null'
          format: double
          maximum: 200
          minimum: 0.1
          title: Base interval (years)
          description: Empty means DuraTB's interval.
        climate_factor:
          type: number
          format: double
          maximum: 10
          minimum: 0.1
          description: f1. Under 1 shortens the interval.
        salt_factor:
          type: number
          format: double
          maximum: 10
          minimum: 0.1
          description: f2.
        traffic_factor:
          type: number
          format: double
          maximum: 10
          minimum: 0.1
          description: f3, for road bridges only.
        cost:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000000000000.0
          minimum: 0
          description: Each time. For a renewal, empty means the component's.
        co2_kg:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000000000000.0
          minimum: 0
          title: Kg CO2e
          description: Each time.
        last_done_on:
          type:
          - string
          - 'null'
          format: date
          description: Empty means when it was new.
        bridge:
          type: string
          format: uuid
        component:
          type:
          - string
          - 'null'
          format: uuid
    PatchedComponentRequest:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        effective_on:
          type:
          - string
          - 'null'
          format: date
          writeOnly: true
          description: The day from which the values that you send hold. Without it,
            they correct the whole history.
        fatigue:
          anyOf:
          - $ref: '#/components/schemas/FatigueDetailRequest'
          - type: 'null'
        durability:
          anyOf:
          - $ref: '#/components/schemas/DurabilityRequest'
          - type: 'null'
        code:
          type: string
          minLength: 1
          maxLength: 64
        name:
          type: string
          minLength: 1
          maxLength: 200
        kind:
          enum:
          - superstructure
          - deck
          - beam
          - cross_beam
          - truss_member
          - arch
          - hanger
          - bracing
          - connection
          - prestressing
          - bearing
          - substructure
          - abutment
          - pier
          - railing
          - cladding
          - surfacing
          - joint
          - drainage
          - other
          - ''
          type: string
          description: |-
            * `superstructure` - Superstructure
            * `deck` - Deck
            * `beam` - Beam
            * `cross_beam` - Cross beam
            * `truss_member` - Truss member
            * `arch` - Arch
            * `hanger` - Hanger
            * `bracing` - Bracing
            * `connection` - Connection
            * `prestressing` - Prestressing
            * `bearing` - Bearing
            * `substructure` - Substructure
            * `abutment` - Abutment
            * `pier` - Pier
            * `railing` - Railing
            * `cladding` - Cladding
            * `surfacing` - Surfacing
            * `joint` - Joint
            * `drainage` - Drainage
            * `other` - Other
          x-spec-enum-id: 51048a74f698260d
        material:
          enum:
          - timber
          - steel
          - concrete
          - prestressed_concrete
          - timber_concrete
          - masonry
          - other_metal
          - other
          - ''
          type: string
          description: |-
            * `timber` - Timber
            * `steel` - Steel
            * `concrete` - Concrete
            * `prestressed_concrete` - Prestressed concrete
            * `timber_concrete` - Timber and concrete
            * `masonry` - Masonry
            * `other_metal` - Other metal
            * `other` - Other
          x-spec-enum-id: dff51142f3672f02
        element_number:
          type:
          - integer
          - 'null'
          maximum: 9999
          minimum: 1
          description: Of FHWA's bridge elements, as 111 for a timber girder.
        quantity:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000000000.0
          minimum: 0
        quantity_unit:
          enum:
          - each
          - m
          - m2
          - m3
          - ''
          type: string
          description: |-
            * `each` - each
            * `m` - m
            * `m2` - m²
            * `m3` - m³
          x-spec-enum-id: e5f8b3408aaab7a6
        width_mm:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000000.0
          minimum: 0
          title: Width (mm)
        depth_mm:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000000.0
          minimum: 0
          title: Depth (mm)
        replacement_value:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000000000000.0
          minimum: 0
          description: In your currency. Weights the health index.
        installed_on:
          type:
          - string
          - 'null'
          format: date
          description: Empty means the first day of the year in which the bridge was
            built.
        capacity:
          anyOf:
          - {}
          - type: 'null'
          description: The inputs of each capacity check, under its name.
        protected_by:
          type: array
          items:
            type: string
            format: uuid
          description: The components of this bridge that keep water off it, so that
            a leak in one of them wets it too. With none, surfacing protects the deck.
        members:
          type: array
          items:
            type: string
            minLength: 1
            maxLength: 60
          description: The members of the bridge's model that it stands for or, as
            a connection, joins. With none, its code, its name and its kind are read.
        assumed:
          type: boolean
          title: The inputs are assumed
          description: The inputs are a template's, and no engineer has confirmed
            them.
        bridge:
          type: string
          format: uuid
        parent:
          type:
          - string
          - 'null'
          format: uuid
          title: Part of
    PatchedInspectionRequest:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        id:
          type: string
          format: uuid
          description: Choose it, and a replay adds nothing.
        bridge:
          type: string
          format: uuid
        kind:
          enum:
          - routine
          - principal
          - special
          - fracture_critical
          - underwater
          type: string
          description: |-
            * `routine` - Routine
            * `principal` - Principal
            * `special` - Special
            * `fracture_critical` - Fracture-critical
            * `underwater` - Underwater
          x-spec-enum-id: e9ef9524cddc7bfb
        inspected_at:
          type: string
          format: date-time
        inspector:
          type: string
          maxLength: 200
        weather:
          type: string
          maxLength: 200
        note:
          type: string
          maxLength: 20000
        amends:
          type:
          - string
          - 'null'
          format: uuid
          description: An approved inspection. Once this one is approved, it counts
            in its place.
        deck_rating:
          type:
          - integer
          - 'null'
          maximum: 9
          minimum: 0
        superstructure_rating:
          type:
          - integer
          - 'null'
          maximum: 9
          minimum: 0
        substructure_rating:
          type:
          - integer
          - 'null'
          maximum: 9
          minimum: 0
        culvert_rating:
          type:
          - integer
          - 'null'
          maximum: 9
          minimum: 0
        findings:
          type: array
          items:
            $ref: '#/components/schemas/FindingRequest'
        measurements:
          type: array
          items:
            $ref: '#/components/schemas/MeasurementRequest'
        submit:
          type: boolean
          writeOnly: true
          description: Submit it too.
    PatchedLibraryVehicleRequest:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        axle_loads_kn:
          type: array
          items:
            type: number
            format: double
          maxItems: 40
          minItems: 1
        axle_spacings_m:
          type: array
          items:
            type: number
            format: double
          maxItems: 39
        name:
          type: string
          minLength: 1
          maxLength: 100
        kind:
          enum:
          - legal
          - special
          type: string
          description: |-
            * `legal` - Legal: it may drive anywhere, and decides the posting
            * `special` - Special: it needs a permit
          x-spec-enum-id: d4e4239fc3ec0fcc
        track_m:
          type: number
          format: double
          maximum: 6
          minimum: 0.5
          title: Track (m)
          description: Between the centres of the wheels.
        note:
          type: string
          description: Such as the regulation that it comes from.
          maxLength: 2000
    PatchedMappingRequest:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 100
        kind:
          enum:
          - bridges
          - components
          - elements
          - sensors
          - readings
          - strain
          - spectra
          - vehicles
          - weather
          - inspections
          type: string
          description: |-
            * `bridges` - Bridges
            * `components` - Components
            * `elements` - Elements
            * `sensors` - Sensors
            * `readings` - Readings
            * `strain` - Strain
            * `spectra` - Spectra
            * `vehicles` - Vehicles
            * `weather` - Weather
            * `inspections` - Inspections
          x-spec-enum-id: 6773a9c68f27ef64
        options: {}
    PatchedPersonRequest:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        username:
          type: string
          minLength: 1
          maxLength: 150
        email:
          description: For alerts, and for single sign-on.
          anyOf:
          - type: string
            format: email
            maxLength: 254
          - type: string
            maxLength: 0
        role:
          enum:
          - viewer
          - inspector
          - engineer
          - admin
          type: string
          description: |-
            * `viewer` - Viewer
            * `inspector` - Inspector
            * `engineer` - Engineer
            * `admin` - Admin
          x-spec-enum-id: 88074227295a23ed
    PatchedRuleRequest:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        kind:
          enum:
          - critical_finding
          - capacity
          - posting
          - poor_condition
          - moisture
          - suspected_leak
          - threshold
          - fatigue
          - prestress
          - damage_dropped
          - life_expiry
          - inspection_due
          - sensor_silent
          - sensor_stuck
          - low_battery
          - fatigue_damage
          type: string
          description: |-
            * `critical_finding` - Critical finding
            * `capacity` - Capacity
            * `posting` - Load posting
            * `poor_condition` - Poor condition
            * `moisture` - Moisture
            * `suspected_leak` - Suspected leak
            * `threshold` - Threshold
            * `fatigue` - Fatigue
            * `prestress` - Low pre-stress
            * `damage_dropped` - Damage dropped
            * `life_expiry` - Decay
            * `inspection_due` - Inspection due
            * `sensor_silent` - Silent sensor
            * `sensor_stuck` - Stuck sensor
            * `low_battery` - Low battery
            * `fatigue_damage` - Fatigue damage
          x-spec-enum-id: 384a60d435330d8a
        enabled:
          type: boolean
        warning:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000000.0
          minimum: -1000000.0
          description: An empty value keeps the wider rule's.
        critical:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000000.0
          minimum: -1000000.0
        below:
          type: boolean
          description: A threshold on low values, not on high.
        hours:
          type:
          - number
          - 'null'
          format: double
          maximum: 720
          minimum: 0
          description: How long a value must last, or how fast a leak must show.
        clearance:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000000.0
          minimum: 0
          description: How far back past the limit a value must go to clear it.
        bridge:
          type:
          - string
          - 'null'
          format: uuid
        sensor:
          type:
          - string
          - 'null'
          format: uuid
    PatchedSensorRequest:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        effective_on:
          type:
          - string
          - 'null'
          format: date
          writeOnly: true
          description: The day from which the values that you send hold. Without it,
            they correct the whole history.
        code:
          type: string
          minLength: 1
          maxLength: 100
        name:
          type: string
          maxLength: 200
        quantity:
          enum:
          - moisture
          - temperature
          - humidity
          - rain
          - strain
          - force
          - displacement
          - battery
          type: string
          description: |-
            * `moisture` - Moisture
            * `temperature` - Temperature
            * `humidity` - Humidity
            * `rain` - Rain
            * `strain` - Strain
            * `force` - Force
            * `displacement` - Displacement
            * `battery` - Battery
          x-spec-enum-id: ba34a3f56f11c804
        unit:
          type: string
          description: What it sends, such as °F or MOhm. Empty means the usual metric
            unit.
          maxLength: 20
        uncorrected:
          type: boolean
          title: Not corrected for temperature
          description: A moisture probe that does not correct for temperature. Resistance
            never does.
        depth_mm:
          type:
          - number
          - 'null'
          format: double
          maximum: 2000
          minimum: 0
          title: Depth (mm)
          description: Of a moisture probe's tip, from the face that is open to the
            air. At 10 to 25 mm in protected wood, it turns on the leak warning.
        resistance_a:
          type: number
          format: double
          maximum: -0.001
          minimum: -1
          title: Resistance curve, slope a
        resistance_b:
          type: number
          format: double
          maximum: 10
          minimum: 0
          title: Resistance curve, intercept b
        device:
          type: string
          description: 'LoRaWAN: the device''s id, name or EUI.'
          maxLength: 100
        device_field:
          type: string
          description: The decoded field of an uplink, or a field of the topic's JSON;
            a.b if nested.
          maxLength: 100
        topic:
          type: string
          description: 'MQTT: the topic on which it sends a bare number, or JSON with
            its device field.'
          maxLength: 200
        active:
          type: boolean
          description: A removed sensor's past still counts.
        silent_after_hours:
          type: integer
          maximum: 87600
          minimum: 1
          title: Silent after (hours)
        bridge:
          type: string
          format: uuid
        component:
          type:
          - string
          - 'null'
          format: uuid
          description: A moisture sensor needs one to count towards a life. Weather
            sensors have none.
        temperature_sensor:
          type:
          - string
          - 'null'
          format: uuid
          description: Empty means the mean of the bridge's temperature sensors.
    PatchedSubscriptionRequest:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        user:
          type:
          - string
          - 'null'
        active:
          type: boolean
        severity:
          enum:
          - warning
          - critical
          type: string
          description: |-
            * `warning` - Warning
            * `critical` - Critical
          x-spec-enum-id: eb2a007069bad0df
          title: From severity
        kinds:
          type: array
          items:
            enum:
            - critical_finding
            - capacity
            - posting
            - poor_condition
            - moisture
            - suspected_leak
            - threshold
            - fatigue
            - prestress
            - damage_dropped
            - life_expiry
            - inspection_due
            - sensor_silent
            - sensor_stuck
            - low_battery
            type: string
            description: |-
              * `critical_finding` - Critical finding
              * `capacity` - Capacity
              * `posting` - Load posting
              * `poor_condition` - Poor condition
              * `moisture` - Moisture
              * `suspected_leak` - Suspected leak
              * `threshold` - Threshold
              * `fatigue` - Fatigue
              * `prestress` - Low pre-stress
              * `damage_dropped` - Damage dropped
              * `life_expiry` - Decay
              * `inspection_due` - Inspection due
              * `sensor_silent` - Silent sensor
              * `sensor_stuck` - Stuck sensor
              * `low_battery` - Low battery
            x-spec-enum-id: d60ca07c54aa8181
          description: None means all.
        address:
          description: For a mailbox that is not a person's.
          anyOf:
          - type: string
            format: email
            maxLength: 254
          - type: string
            maxLength: 0
        immediate:
          type: boolean
          description: A mail when an alert opens or escalates.
        daily_digest:
          type: boolean
          description: The open alerts, each morning.
        bridge:
          type:
          - string
          - 'null'
          format: uuid
          description: Empty means all.
    PatchedTokenRequest:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        name:
          type: string
          maxLength: 100
        role:
          enum:
          - viewer
          - inspector
          - engineer
          - admin
          - device
          type: string
          description: |-
            * `viewer` - Viewer
            * `inspector` - Inspector
            * `engineer` - Engineer
            * `admin` - Admin
            * `device` - Device
          x-spec-enum-id: 5a580df2cab63692
        expires_at:
          type:
          - string
          - 'null'
          format: date-time
          description: Empty means never.
    PatchedUnitRateRequest:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        material:
          type: string
          minLength: 1
          description: 'As components name it: `norway_spruce`, or more broadly `timber`.
            `rehabilitation`, per m² of deck, prices the work on a poor bridge.'
          maxLength: 60
        unit:
          enum:
          - each
          - m
          - m2
          - m3
          type: string
          description: |-
            * `each` - each
            * `m` - m
            * `m2` - m²
            * `m3` - m³
          x-spec-enum-id: e5f8b3408aaab7a6
        price:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000000000.0
          minimum: 0
          description: In your currency.
        co2_production_kg:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000000000.0
          minimum: -1000000000.0
          title: Kg CO2e, production (A1–A3)
        co2_construction_kg:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000000000.0
          minimum: -1000000000.0
          title: Kg CO2e, construction (A4–A5)
        co2_end_of_life_kg:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000000000.0
          minimum: -1000000000.0
          title: Kg CO2e, end of life (C1–C4)
        source:
          type: string
          description: Where the figures are from.
          maxLength: 200
    PatchedWebhookRequest:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        active:
          type: boolean
        severity:
          enum:
          - warning
          - critical
          type: string
          description: |-
            * `warning` - Warning
            * `critical` - Critical
          x-spec-enum-id: eb2a007069bad0df
          title: From severity
        kinds:
          type: array
          items:
            enum:
            - critical_finding
            - capacity
            - posting
            - poor_condition
            - moisture
            - suspected_leak
            - threshold
            - fatigue
            - prestress
            - damage_dropped
            - life_expiry
            - inspection_due
            - sensor_silent
            - sensor_stuck
            - low_battery
            type: string
            description: |-
              * `critical_finding` - Critical finding
              * `capacity` - Capacity
              * `posting` - Load posting
              * `poor_condition` - Poor condition
              * `moisture` - Moisture
              * `suspected_leak` - Suspected leak
              * `threshold` - Threshold
              * `fatigue` - Fatigue
              * `prestress` - Low pre-stress
              * `damage_dropped` - Damage dropped
              * `life_expiry` - Decay
              * `inspection_due` - Inspection due
              * `sensor_silent` - Silent sensor
              * `sensor_stuck` - Stuck sensor
              * `low_battery` - Low battery
            x-spec-enum-id: d60ca07c54aa8181
          description: None means all.
        url:
          type: string
          minLength: 1
          title: Address
          maxLength: 2000
        bridge:
          type:
          - string
          - 'null'
          format: uuid
          description: Empty means all.
    PatchedWorkItemRequest:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        assignee:
          type:
          - string
          - 'null'
        title:
          type: string
          minLength: 1
          maxLength: 300
        action:
          enum:
          - replace
          - repair
          - restress
          - rehabilitate
          - care
          - investigate
          type: string
          x-spec-enum-id: 632756ba237d1e97
          description: |-
            Decides what completing it does.

            * `replace` - Replace
            * `repair` - Repair
            * `restress` - Re-stress
            * `rehabilitate` - Rehabilitate
            * `care` - Care
            * `investigate` - Investigate
        priority:
          enum:
          - low
          - medium
          - high
          - critical
          type: string
          x-spec-enum-id: e88e28221543c897
          description: |-
            Critical work comes first.

            * `low` - Low
            * `medium` - Medium
            * `high` - High
            * `critical` - Critical
        due_on:
          type:
          - string
          - 'null'
          format: date
          description: Empty means now.
        planned_year:
          type:
          - integer
          - 'null'
          maximum: 2999
          minimum: 1900
          description: Giving it a year plans it.
        cost:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000000000000.0
          minimum: 0
          description: Empty means the estimate.
        note:
          type: string
          maxLength: 20000
        bridge:
          type: string
          format: uuid
        component:
          type:
          - string
          - 'null'
          format: uuid
    Permit:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        bridges:
          type: array
          items:
            title: Crossing
            description: One bridge's answer. Stored as JSON, so a field is never
              renamed or dropped.
            type: object
            properties:
              bridge:
                type: string
                format: uuid
              code:
                type: string
              name:
                type: string
              simulated:
                type: boolean
                default: false
              permit_step:
                description: '1 to 3: the first step that holds. Null is never a yes.'
                anyOf:
                - type: integer
                - type: 'null'
                default: null
              not_assessed:
                description: The reason, if there is no answer.
                anyOf:
                - type: string
                - type: 'null'
                default: null
              conditions:
                description: Those of its step, or why it is refused.
                type: string
                default: ''
              rating_factors:
                description: Of the steps that were tried.
                type: array
                items:
                  type: number
                default: []
              governing:
                description: The member and check of the last step.
                anyOf:
                - type: string
                - type: 'null'
                default: null
              notes:
                type: array
                items:
                  type: string
                default: []
              digest:
                description: Of the facts that the answer rests on.
                type: string
                default: ''
            required:
            - bridge
            - code
            - name
          readOnly: true
        worst_bridge:
          type:
          - string
          - 'null'
          readOnly: true
        progress:
          type:
          - number
          - 'null'
          format: double
          readOnly: true
          description: From 0 to 1, while a job is at it.
        reference:
          type: string
          description: Such as the haulier's.
          maxLength: 200
        vehicle:
          readOnly: true
        route:
          type: array
          items:
            type: string
            format: uuid
          readOnly: true
          description: The bridges, in order.
        allowed:
          type: boolean
          readOnly: true
        created_by:
          type: string
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
        answered_at:
          type:
          - string
          - 'null'
          format: date-time
          readOnly: true
        signed_by:
          type: string
          readOnly: true
        signed_at:
          type:
          - string
          - 'null'
          format: date-time
          readOnly: true
      required:
      - allowed
      - answered_at
      - bridges
      - created_at
      - created_by
      - id
      - progress
      - route
      - signed_at
      - signed_by
      - vehicle
      - worst_bridge
    PermitDetail:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        bridges:
          type: array
          items:
            title: Crossing
            description: One bridge's answer. Stored as JSON, so a field is never
              renamed or dropped.
            type: object
            properties:
              bridge:
                type: string
                format: uuid
              code:
                type: string
              name:
                type: string
              simulated:
                type: boolean
                default: false
              permit_step:
                description: '1 to 3: the first step that holds. Null is never a yes.'
                anyOf:
                - type: integer
                - type: 'null'
                default: null
              not_assessed:
                description: The reason, if there is no answer.
                anyOf:
                - type: string
                - type: 'null'
                default: null
              conditions:
                description: Those of its step, or why it is refused.
                type: string
                default: ''
              rating_factors:
                description: Of the steps that were tried.
                type: array
                items:
                  type: number
                default: []
              governing:
                description: The member and check of the last step.
                anyOf:
                - type: string
                - type: 'null'
                default: null
              notes:
                type: array
                items:
                  type: string
                default: []
              digest:
                description: Of the facts that the answer rests on.
                type: string
                default: ''
            required:
            - bridge
            - code
            - name
          readOnly: true
        worst_bridge:
          type:
          - string
          - 'null'
          readOnly: true
        progress:
          type:
          - number
          - 'null'
          format: double
          readOnly: true
          description: From 0 to 1, while a job is at it.
        changed_bridges:
          type: array
          items:
            type: string
          readOnly: true
          description: Those whose facts have changed since. With any, the answer
            is out of date.
        reference:
          type: string
          description: Such as the haulier's.
          maxLength: 200
        vehicle:
          readOnly: true
        route:
          type: array
          items:
            type: string
            format: uuid
          readOnly: true
          description: The bridges, in order.
        allowed:
          type: boolean
          readOnly: true
        created_by:
          type: string
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
        answered_at:
          type:
          - string
          - 'null'
          format: date-time
          readOnly: true
        signed_by:
          type: string
          readOnly: true
        signed_at:
          type:
          - string
          - 'null'
          format: date-time
          readOnly: true
      required:
      - allowed
      - answered_at
      - bridges
      - changed_bridges
      - created_at
      - created_by
      - id
      - progress
      - route
      - signed_at
      - signed_by
      - vehicle
      - worst_bridge
    PermitRequestRequest:
      type: object
      description: Read-only fields may be sent back, so that a client can PUT what
        it got.
      properties:
        vehicle:
          anyOf:
          - type: string
            description: The id or the name of a vehicle in the library.
          - additionalProperties: false
            description: A row of axles, each on two wheels.
            properties:
              name:
                default: ''
                maxLength: 100
                title: Name
                type: string
              axle_loads_kn:
                description: From the front.
                items:
                  maximum: 2000
                  minimum: 0.1
                  type: number
                maxItems: 40
                minItems: 1
                title: Axle Loads Kn
                type: array
              axle_spacings_m:
                default: []
                description: One fewer than the axles.
                items:
                  maximum: 50
                  minimum: 0.1
                  type: number
                maxItems: 39
                title: Axle Spacings M
                type: array
              track_m:
                default: 2
                description: Between the centres of the wheels.
                maximum: 6
                minimum: 0.5
                title: Track M
                type: number
              longest_last_spacing_m:
                anyOf:
                - maximum: 50
                  minimum: 0.1
                  type: number
                - type: 'null'
                default: null
                description: If the last spacing can be drawn out, as the HS20's can.
                title: Longest Last Spacing M
            required:
            - axle_loads_kn
            title: Vehicle
            type: object
        bridges:
          type: array
          items:
            type: string
            format: uuid
          maxItems: 1000
          minItems: 1
        reference:
          type: string
          default: ''
          maxLength: 200
      required:
      - bridges
      - vehicle
    Person:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        username:
          type: string
          maxLength: 150
        email:
          description: For alerts, and for single sign-on.
          anyOf:
          - type: string
            format: email
            maxLength: 254
          - type: string
            maxLength: 0
        role:
          enum:
          - viewer
          - inspector
          - engineer
          - admin
          type: string
          description: |-
            * `viewer` - Viewer
            * `inspector` - Inspector
            * `engineer` - Engineer
            * `admin` - Admin
          x-spec-enum-id: 88074227295a23ed
        active:
          type: boolean
          readOnly: true
        last_login:
          type:
          - string
          - 'null'
          format: date-time
          readOnly: true
      required:
      - active
      - id
      - last_login
      - role
      - username
    PersonRequest:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        username:
          type: string
          minLength: 1
          maxLength: 150
        email:
          description: For alerts, and for single sign-on.
          anyOf:
          - type: string
            format: email
            maxLength: 254
          - type: string
            maxLength: 0
        role:
          enum:
          - viewer
          - inspector
          - engineer
          - admin
          type: string
          description: |-
            * `viewer` - Viewer
            * `inspector` - Inspector
            * `engineer` - Engineer
            * `admin` - Admin
          x-spec-enum-id: 88074227295a23ed
      required:
      - role
      - username
    PersonWithPassword:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        username:
          type: string
          maxLength: 150
        email:
          description: For alerts, and for single sign-on.
          anyOf:
          - type: string
            format: email
            maxLength: 254
          - type: string
            maxLength: 0
        role:
          enum:
          - viewer
          - inspector
          - engineer
          - admin
          type: string
          description: |-
            * `viewer` - Viewer
            * `inspector` - Inspector
            * `engineer` - Engineer
            * `admin` - Admin
          x-spec-enum-id: 88074227295a23ed
        active:
          type: boolean
          readOnly: true
        last_login:
          type:
          - string
          - 'null'
          format: date-time
          readOnly: true
        password:
          type:
          - string
          - 'null'
          readOnly: true
          description: It is not shown again. Null if the account keeps the one that
            it had.
      required:
      - active
      - id
      - last_login
      - password
      - role
      - username
    Photo:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        image:
          type: string
          format: uri
          readOnly: true
        thumbnail:
          type: string
          format: uri
          readOnly: true
        original:
          type: string
          format: uri
          readOnly: true
        caption:
          type: string
          maxLength: 500
        width:
          type: integer
          readOnly: true
        height:
          type: integer
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
        inspection:
          type: string
          format: uuid
        finding:
          type:
          - string
          - 'null'
          format: uuid
      required:
      - created_at
      - height
      - id
      - image
      - inspection
      - original
      - thumbnail
      - width
    PhotoRequest:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        caption:
          type: string
          maxLength: 500
        inspection:
          type: string
          format: uuid
        finding:
          type:
          - string
          - 'null'
          format: uuid
      required:
      - inspection
    PhotoUploadRequest:
      type: object
      description: Read-only fields may be sent back, so that a client can PUT what
        it got.
      properties:
        file:
          type: string
          format: binary
          description: JPEG, PNG, WebP or HEIC.
        finding:
          type:
          - string
          - 'null'
          format: uuid
        caption:
          type: string
          default: ''
          maxLength: 500
        marks:
          description: 'A JSON list of marks to draw: `shape` (`ring` or `arrow`),
            from `x1`, `y1` to `x2`, `y2`, each 0 to 1. The original stays unmarked.'
      required:
      - file
    Plan:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        bridge:
          type: string
          format: uuid
        series:
          type: array
          items:
            $ref: '#/components/schemas/SeriesVisit'
          readOnly: true
        code:
          type: string
          readOnly: true
        simulated:
          type: boolean
          readOnly: true
        assignee:
          type:
          - string
          - 'null'
          readOnly: true
        override_due_on:
          type:
          - string
          - 'null'
          format: date
          readOnly: true
        override_reason:
          type:
          - string
          - 'null'
          readOnly: true
        as_of:
          type: string
          format: date
        not_assessed:
          type: string
        next_inspection_due:
          type:
          - string
          - 'null'
          format: date
          title: Principal due
        calculated_due:
          type:
          - string
          - 'null'
          format: date
          description: Before an engineer's override.
        governed_by:
          type: string
        governing_rule:
          type: string
          maxLength: 30
        governing_component:
          type: string
          maxLength: 64
        next_routine_due:
          type:
          - string
          - 'null'
          format: date
          title: Routine due
        next_special_due:
          type:
          - string
          - 'null'
          format: date
          title: Special due
          description: The earliest in `series`.
        last_principal_on:
          type:
          - string
          - 'null'
          format: date
        last_visit_on:
          type:
          - string
          - 'null'
          format: date
        advice: {}
        shortest_life_years:
          type:
          - number
          - 'null'
          format: double
          title: Shortest life (years)
        unassessed_count:
          type: integer
          maximum: 2147483647
          minimum: -2147483648
          title: Results not assessed
        screening_probability:
          type:
          - number
          - 'null'
          format: double
          description: That decay has begun, by screening. It rests on assumptions.
      required:
      - as_of
      - assignee
      - bridge
      - code
      - override_due_on
      - override_reason
      - series
      - simulated
    PlaneFrameRequest:
      additionalProperties: false
      description: Forces, displacements and buckling of a plane frame of bars and
        beams.
      properties:
        nodes:
          description: '[x, y] in m, with y upwards.'
          items:
            items:
              maximum: 1000000.0
              minimum: -1000000.0
              type: number
            maxItems: 2
            minItems: 2
            type: array
          maxItems: 20001
          minItems: 2
          title: Nodes
          type: array
        members:
          items:
            $ref: '#/components/schemas/Bar'
          maxItems: 20000
          minItems: 1
          title: Members
          type: array
        supports:
          items:
            $ref: '#/components/schemas/Support'
          maxItems: 20001
          title: Supports
          type: array
        loads:
          default: []
          items:
            $ref: '#/components/schemas/Load'
          maxItems: 40000
          title: Loads
          type: array
        buckling:
          default: false
          description: Also find the factor on the loads that buckles it.
          title: Buckling
          type: boolean
      required:
      - nodes
      - members
      - supports
      title: PlaneFrame
      type: object
    PrestressAnswer:
      type: object
      properties:
        not_assessed:
          description: The reason, if there is no answer.
          anyOf:
          - type: string
          - type: 'null'
        verdict:
          description: Never null in an answer.
          anyOf:
          - enum:
            - fails
            - incomplete
            - passes
          - type: 'null'
        passes:
          type: boolean
        needs:
          description: What to measure or enter.
          type: array
          items:
            type: string
        prestress_mpa:
          description: By the mean of the rods.
          anyOf:
          - type: number
          - type: 'null'
        loss:
          anyOf:
          - type: number
          - type: 'null'
        restress_on:
          description: When the first rod is due.
          anyOf:
          - type: string
            format: date
          - type: 'null'
        initial_mpa:
          anyOf:
          - type: number
          - type: 'null'
        loss_scale:
          anyOf:
          - type: number
          - type: 'null'
        restress_at_mpa:
          anyOf:
          - type: number
          - type: 'null'
        stressed_on:
          anyOf:
          - type: string
            format: date
          - type: 'null'
        rods_measured:
          type: integer
        slack_rod:
          description: The slackest that was measured as due.
          anyOf:
          - type: string
          - type: 'null'
        slack_rod_loss:
          anyOf:
          - type: number
          - type: 'null'
        assumed:
          description: No engineer has confirmed the inputs.
          type: boolean
        summary:
          type: string
          description: The answer in words.
        sheet:
          anyOf:
          - $ref: '#/components/schemas/Sheet'
          - type: 'null'
      required:
      - assumed
      - initial_mpa
      - loss
      - loss_scale
      - needs
      - not_assessed
      - passes
      - prestress_mpa
      - restress_at_mpa
      - restress_on
      - rods_measured
      - sheet
      - slack_rod
      - slack_rod_loss
      - stressed_on
      - summary
      - verdict
    PrestressRequest:
      additionalProperties: false
      description: Pre-stress of a laminated deck from its rod forces, and the date
        for re-stressing.
      properties:
        rod_force_kn:
          description: In one rod, as last stressed.
          maximum: 10000
          minimum: 1
          title: Rod Force Kn
          type: number
        rods:
          default: 1
          description: Above each other, at one section.
          maximum: 10
          minimum: 1
          title: Rods
          type: integer
        rod_spacing_mm:
          maximum: 5000
          minimum: 50
          title: Rod Spacing Mm
          type: number
        depth_mm:
          maximum: 5000
          minimum: 10
          title: Depth Mm
          type: number
        stressed_on:
          anyOf:
          - format: date
            type: string
          - type: 'null'
          default: null
          description: On a component, empty means its installation.
          title: Stressed On
        as_of:
          anyOf:
          - format: date
            type: string
          - type: 'null'
          default: null
          description: Empty means the newest measurement.
          title: As Of
        measured:
          default: []
          description: Forces in single rods.
          items:
            $ref: '#/components/schemas/RodForce'
          maxItems: 10000
          title: Measured
          type: array
      required:
      - rod_force_kn
      - rod_spacing_mm
      - depth_mm
      title: Prestress
      type: object
    Preview:
      type: object
      properties:
        id:
          type: string
          format: uuid
          description: Of the import, to change its options and to apply it.
        kind:
          enum:
          - bridges
          - components
          - elements
          - sensors
          - readings
          - strain
          - spectra
          - vehicles
          - weather
          - inspections
          type: string
          description: |-
            * `bridges` - Bridges
            * `components` - Components
            * `elements` - Elements
            * `sensors` - Sensors
            * `readings` - Readings
            * `strain` - Strain
            * `spectra` - Spectra
            * `vehicles` - Vehicles
            * `weather` - Weather
            * `inspections` - Inspections
          x-spec-enum-id: 6773a9c68f27ef64
        options:
          type: object
          additionalProperties: {}
        recognised_from:
          type:
          - string
          - 'null'
        read_as:
          type: object
          additionalProperties: {}
        problem:
          type:
          - string
          - 'null'
          description: Why it would be refused.
        columns:
          type: array
          items:
            type: object
            additionalProperties: {}
        rows:
          type: array
          items:
            type: object
            additionalProperties: {}
          description: As they would be stored.
        first:
          type:
          - string
          - 'null'
          format: date-time
        last:
          type:
          - string
          - 'null'
          format: date-time
        is_excerpt:
          type: boolean
          description: Only some of the rows were read.
        words:
          type: object
          additionalProperties: {}
          description: By field, the file's words and what each is read as.
        missing_sensors:
          type: array
          items:
            type: string
        errors:
          type: array
          items:
            type: object
            additionalProperties: {}
        warnings:
          type: array
          items:
            type: string
      required:
      - columns
      - errors
      - first
      - id
      - is_excerpt
      - kind
      - last
      - missing_sensors
      - options
      - problem
      - read_as
      - recognised_from
      - rows
      - warnings
      - words
    Properties:
      additionalProperties: false
      description: Characteristic values, in MPa and kg/m³.
      properties:
        product:
          enum:
          - solid
          - glulam
          - lvl
          title: Product
          type: string
        f_m:
          maximum: 200
          minimum: 0.05
          title: F M
          type: number
        f_t0:
          maximum: 200
          minimum: 0.05
          title: F T0
          type: number
        f_c0:
          maximum: 200
          minimum: 0.05
          title: F C0
          type: number
        f_c90:
          maximum: 200
          minimum: 0.05
          title: F C90
          type: number
        f_v:
          maximum: 200
          minimum: 0.05
          title: F V
          type: number
        e_mean:
          maximum: 50000
          minimum: 50
          title: E Mean
          type: number
        e_05:
          maximum: 50000
          minimum: 50
          title: E 05
          type: number
        g_mean:
          maximum: 50000
          minimum: 50
          title: G Mean
          type: number
        rho_k:
          maximum: 1500
          minimum: 100
          title: Rho K
          type: number
        rho_mean:
          maximum: 1500
          minimum: 100
          title: Rho Mean
          type: number
        size_exponent:
          default: 0
          description: 'LVL: its declared s.'
          maximum: 0.3
          minimum: 0
          title: Size Exponent
          type: number
        g_05:
          anyOf:
          - maximum: 50000
            minimum: 50
            type: number
          - type: 'null'
          default: null
          description: 'LVL: for lateral buckling. Empty: two thirds of g_mean.'
          title: G 05
      required:
      - product
      - f_m
      - f_t0
      - f_c0
      - f_c90
      - f_v
      - e_mean
      - e_05
      - g_mean
      - rho_k
      - rho_mean
      title: Properties
      type: object
    RainflowRequest:
      additionalProperties: false
      description: Rainflow cycles of a series (ASTM E1049). A null splits the history.
      properties:
        series:
          items:
            anyOf:
            - maximum: 1.0e+100
              minimum: -1.0e+100
              type: number
            - type: 'null'
          maxItems: 1000000
          title: Series
          type: array
      required:
      - series
      title: Rainflow
      type: object
    Rating:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        condition:
          type: string
          readOnly: true
        deck_rating:
          type:
          - integer
          - 'null'
          maximum: 9
          minimum: 0
        superstructure_rating:
          type:
          - integer
          - 'null'
          maximum: 9
          minimum: 0
        substructure_rating:
          type:
          - integer
          - 'null'
          maximum: 9
          minimum: 0
        culvert_rating:
          type:
          - integer
          - 'null'
          maximum: 9
          minimum: 0
        rated_on:
          type: string
          format: date
        source:
          enum:
          - inspection
          - register
          type: string
          description: |-
            * `inspection` - Inspection
            * `register` - Register
          x-spec-enum-id: 628168af54db5f59
        bridge:
          type: string
          format: uuid
      required:
      - bridge
      - condition
      - id
      - rated_on
    RatingAnswer:
      type: object
      properties:
        not_assessed:
          description: The reason, if there is no answer.
          anyOf:
          - type: string
          - type: 'null'
        rating_factor:
          description: As inspected, under load model 1 or the footbridge loads.
          anyOf:
          - type: number
          - type: 'null'
        posting_t:
          description: 'The weight limit. Null: none is needed, or it is not assessed.'
          anyOf:
          - type: integer
          - type: 'null'
        verdict:
          enum:
          - fails
          - incomplete
          - passes
        closure:
          description: It carries under 3 t, and should be closed.
          type: boolean
        heaviest_rated_t:
          description: With no posting, none is needed up to this weight.
          anyOf:
          - type: integer
          - type: 'null'
        too_heavy:
          description: The design loads with a factor under 1.
          type: array
          items:
            type: string
        governing:
          description: The member and its check.
          anyOf:
          - type: string
          - type: 'null'
        posting_governed_by:
          description: The same for the posting.
          anyOf:
          - type: string
          - type: 'null'
        weakened_component:
          description: The one whose measured loss governs the posting, if one does.
          anyOf:
          - type: string
            format: uuid
          - type: 'null'
        as_built_rating_factor:
          anyOf:
          - type: number
          - type: 'null'
        as_built_posting_t:
          anyOf:
          - type: integer
          - type: 'null'
        needs:
          description: What to measure or enter.
          type: array
          items:
            type: string
        faults:
          description: What fails whatever the factor is.
          type: array
          items:
            type: string
        model_faults:
          description: Those of them that no component's own check reports.
          type: array
          items:
            type: string
        notes:
          description: Where a component and its member disagree.
          type: array
          items:
            type: string
        unchecked:
          description: What the model leaves out.
          type: array
          items:
            type: string
        is_measured:
          description: Measured values have gone into it.
          type: boolean
        damage_is_unsized:
          description: Something that a visit found is not yet in the model.
          type: boolean
        digest:
          description: It changes whenever anything that went into it does.
          type: string
        summary:
          type: string
          description: The answer in words.
        sheet:
          anyOf:
          - $ref: '#/components/schemas/Sheet'
          - type: 'null'
      required:
      - as_built_posting_t
      - as_built_rating_factor
      - closure
      - damage_is_unsized
      - digest
      - faults
      - governing
      - heaviest_rated_t
      - is_measured
      - model_faults
      - needs
      - not_assessed
      - notes
      - posting_governed_by
      - posting_t
      - rating_factor
      - sheet
      - summary
      - too_heavy
      - unchecked
      - verdict
      - weakened_component
    RatingRequest:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        deck_rating:
          type:
          - integer
          - 'null'
          maximum: 9
          minimum: 0
        superstructure_rating:
          type:
          - integer
          - 'null'
          maximum: 9
          minimum: 0
        substructure_rating:
          type:
          - integer
          - 'null'
          maximum: 9
          minimum: 0
        culvert_rating:
          type:
          - integer
          - 'null'
          maximum: 9
          minimum: 0
        rated_on:
          type: string
          format: date
        source:
          enum:
          - inspection
          - register
          type: string
          description: |-
            * `inspection` - Inspection
            * `register` - Register
          x-spec-enum-id: 628168af54db5f59
        bridge:
          type: string
          format: uuid
      required:
      - bridge
      - rated_on
    Reading:
      type: object
      properties:
        sensor:
          type: string
        time:
          type: string
          format: date-time
        value:
          type:
          - number
          - 'null'
          format: double
      required:
      - sensor
      - time
      - value
    ReadingRequest:
      type: object
      properties:
        sensor:
          type: string
          minLength: 1
        time:
          type: string
          format: date-time
        value:
          type:
          - number
          - 'null'
          format: double
      required:
      - sensor
      - time
      - value
    Reason:
      type: object
      properties:
        text:
          type: string
        basis:
          enum:
          - found
          - predicted
          - assumed
          type: string
          description: |-
            * `found` - Found
            * `predicted` - Predicted
            * `assumed` - Assumed
          x-spec-enum-id: 7faec8a5978f34ef
        severity:
          enum:
          - warning
          - critical
          type: string
          description: |-
            * `warning` - Warning
            * `critical` - Critical
          x-spec-enum-id: eb2a007069bad0df
        kind:
          enum:
          - critical_finding
          - capacity
          - posting
          - poor_condition
          - moisture
          - suspected_leak
          - threshold
          - fatigue
          - prestress
          - damage_dropped
          - life_expiry
          - inspection_due
          - sensor_silent
          - sensor_stuck
          - low_battery
          type: string
          description: |-
            * `critical_finding` - Critical finding
            * `capacity` - Capacity
            * `posting` - Load posting
            * `poor_condition` - Poor condition
            * `moisture` - Moisture
            * `suspected_leak` - Suspected leak
            * `threshold` - Threshold
            * `fatigue` - Fatigue
            * `prestress` - Low pre-stress
            * `damage_dropped` - Damage dropped
            * `life_expiry` - Decay
            * `inspection_due` - Inspection due
            * `sensor_silent` - Silent sensor
            * `sensor_stuck` - Stuck sensor
            * `low_battery` - Low battery
          x-spec-enum-id: d60ca07c54aa8181
        advice:
          type: string
        alert:
          type: string
          format: uuid
      required:
      - advice
      - alert
      - basis
      - kind
      - severity
      - text
    ReasonRequest:
      type: object
      description: Read-only fields may be sent back, so that a client can PUT what
        it got.
      properties:
        reason:
          type: string
          minLength: 1
          maxLength: 2000
      required:
      - reason
    Remaining:
      additionalProperties: false
      properties:
        girder:
          description: From 1, on the left.
          minimum: 1
          title: Girder
          type: integer
        width_mm:
          anyOf:
          - maximum: 20000
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: 'Of sound wood. Empty: as built.'
          title: Width Mm
        depth_mm:
          anyOf:
          - maximum: 20000
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: 'Of sound wood. Empty: as built.'
          title: Depth Mm
      required:
      - girder
      title: Remaining
      type: object
    Removal:
      type: object
      properties:
        tokens:
          type: array
          items:
            $ref: '#/components/schemas/Token'
          description: Those that the person made. They keep working.
      required:
      - tokens
    Repair:
      additionalProperties: false
      properties:
        name:
          maxLength: 300
          title: Name
          type: string
        cost:
          maximum: 1.0e+19
          minimum: 0
          title: Cost
          type: number
        year:
          maximum: 1000000000000.0
          minimum: 0
          title: Year
          type: number
      required:
      - name
      - cost
      - year
      title: Repair
      type: object
    Replacement:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        replaced_on:
          type: string
          format: date
        previous_installed_on:
          type:
          - string
          - 'null'
          format: date
          readOnly: true
        cost:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000000000000.0
          minimum: 0
        note:
          type: string
          maxLength: 20000
        component:
          type: string
          format: uuid
      required:
      - component
      - id
      - previous_installed_on
      - replaced_on
    ReplacementRequest:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        replaced_on:
          type: string
          format: date
        cost:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000000000000.0
          minimum: 0
        note:
          type: string
          maxLength: 20000
        component:
          type: string
          format: uuid
      required:
      - component
      - replaced_on
    RetryCounts:
      type: object
      properties:
        read:
          type: integer
        unread:
          type: integer
        not_tried:
          type: integer
          description: Left for another call, for lack of time.
      required:
      - not_tried
      - read
      - unread
    RivetedJointRequest:
      additionalProperties: false
      description: Shear and bearing of a riveted joint, on the plate that remains
        (EN 1993-1-8).
      properties:
        hole_mm:
          description: A driven rivet fills its hole.
          maximum: 40
          minimum: 6
          title: Hole Mm
          type: number
        rivet_strength_mpa:
          description: f_ur.
          maximum: 800
          minimum: 200
          title: Rivet Strength Mpa
          type: number
        rivets:
          default: 1
          maximum: 1000
          minimum: 1
          title: Rivets
          type: integer
        shear_planes:
          default: 1
          description: Of each rivet.
          maximum: 4
          minimum: 1
          title: Shear Planes
          type: integer
        plate_mm:
          description: The least thickness that bears one way, as built.
          maximum: 300
          minimum: 1
          title: Plate Mm
          type: number
        remaining_plate_mm:
          anyOf:
          - maximum: 300
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: What corrosion has left. Approved measurements lower it.
          title: Remaining Plate Mm
        plate_strength_mpa:
          description: f_u.
          maximum: 1000
          minimum: 200
          title: Plate Strength Mpa
          type: number
        end_mm:
          description: 'e_1: from the end rivet to the end, along the force.'
          maximum: 5000
          minimum: 1
          title: End Mm
          type: number
        edge_mm:
          description: 'e_2: to the edge, across the force.'
          maximum: 5000
          minimum: 1
          title: Edge Mm
          type: number
        spacing_mm:
          anyOf:
          - maximum: 5000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: p_1, along the force.
          title: Spacing Mm
        row_spacing_mm:
          anyOf:
          - maximum: 5000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: p_2, across the force.
          title: Row Spacing Mm
        joint_length_mm:
          anyOf:
          - maximum: 20000
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: From the first rivet to the last, along the force.
          title: Joint Length Mm
        force_kn:
          description: Design value, on all of them.
          maximum: 100000.0
          minimum: 0
          title: Force Kn
          type: number
        gamma_m2:
          default: 1.25
          maximum: 3
          minimum: 1
          title: Gamma M2
          type: number
      required:
      - hole_mm
      - rivet_strength_mpa
      - plate_mm
      - plate_strength_mpa
      - end_mm
      - edge_mm
      - force_kn
      title: RivetedJoint
      type: object
    RodForce:
      additionalProperties: false
      properties:
        day:
          format: date
          title: Day
          type: string
        force_kn:
          maximum: 10000
          minimum: 0
          title: Force Kn
          type: number
        rod:
          default: ''
          description: Its name. Each keeps its newest reading.
          maxLength: 400
          title: Rod
          type: string
      required:
      - day
      - force_kn
      title: RodForce
      type: object
    Rule:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        kind:
          enum:
          - critical_finding
          - capacity
          - posting
          - poor_condition
          - moisture
          - suspected_leak
          - threshold
          - fatigue
          - prestress
          - damage_dropped
          - life_expiry
          - inspection_due
          - sensor_silent
          - sensor_stuck
          - low_battery
          - fatigue_damage
          type: string
          description: |-
            * `critical_finding` - Critical finding
            * `capacity` - Capacity
            * `posting` - Load posting
            * `poor_condition` - Poor condition
            * `moisture` - Moisture
            * `suspected_leak` - Suspected leak
            * `threshold` - Threshold
            * `fatigue` - Fatigue
            * `prestress` - Low pre-stress
            * `damage_dropped` - Damage dropped
            * `life_expiry` - Decay
            * `inspection_due` - Inspection due
            * `sensor_silent` - Silent sensor
            * `sensor_stuck` - Stuck sensor
            * `low_battery` - Low battery
            * `fatigue_damage` - Fatigue damage
          x-spec-enum-id: 384a60d435330d8a
        enabled:
          type: boolean
        warning:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000000.0
          minimum: -1000000.0
          description: An empty value keeps the wider rule's.
        critical:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000000.0
          minimum: -1000000.0
        below:
          type: boolean
          description: A threshold on low values, not on high.
        hours:
          type:
          - number
          - 'null'
          format: double
          maximum: 720
          minimum: 0
          description: How long a value must last, or how fast a leak must show.
        clearance:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000000.0
          minimum: 0
          description: How far back past the limit a value must go to clear it.
        bridge:
          type:
          - string
          - 'null'
          format: uuid
        sensor:
          type:
          - string
          - 'null'
          format: uuid
      required:
      - id
      - kind
    RuleRequest:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        kind:
          enum:
          - critical_finding
          - capacity
          - posting
          - poor_condition
          - moisture
          - suspected_leak
          - threshold
          - fatigue
          - prestress
          - damage_dropped
          - life_expiry
          - inspection_due
          - sensor_silent
          - sensor_stuck
          - low_battery
          - fatigue_damage
          type: string
          description: |-
            * `critical_finding` - Critical finding
            * `capacity` - Capacity
            * `posting` - Load posting
            * `poor_condition` - Poor condition
            * `moisture` - Moisture
            * `suspected_leak` - Suspected leak
            * `threshold` - Threshold
            * `fatigue` - Fatigue
            * `prestress` - Low pre-stress
            * `damage_dropped` - Damage dropped
            * `life_expiry` - Decay
            * `inspection_due` - Inspection due
            * `sensor_silent` - Silent sensor
            * `sensor_stuck` - Stuck sensor
            * `low_battery` - Low battery
            * `fatigue_damage` - Fatigue damage
          x-spec-enum-id: 384a60d435330d8a
        enabled:
          type: boolean
        warning:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000000.0
          minimum: -1000000.0
          description: An empty value keeps the wider rule's.
        critical:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000000.0
          minimum: -1000000.0
        below:
          type: boolean
          description: A threshold on low values, not on high.
        hours:
          type:
          - number
          - 'null'
          format: double
          maximum: 720
          minimum: 0
          description: How long a value must last, or how fast a leak must show.
        clearance:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000000.0
          minimum: 0
          description: How far back past the limit a value must go to clear it.
        bridge:
          type:
          - string
          - 'null'
          format: uuid
        sensor:
          type:
          - string
          - 'null'
          format: uuid
      required:
      - kind
    Scenario:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        outcome:
          anyOf:
          - $ref: '#/components/schemas/ScenarioOutcome'
          - type: 'null'
          readOnly: true
        name:
          type: string
          maxLength: 100
        first_year:
          type: integer
          maximum: 2900
          minimum: 2000
        budgets:
          type: array
          items:
            type: number
            format: double
            maximum: 100000000000000.0
            minimum: 0
          description: One amount for each year, in your currency.
          maxItems: 30
        carry_over:
          type: boolean
          description: What a year does not spend can be spent later.
        time_limit_seconds:
          type: integer
          maximum: 600
          minimum: 1
          title: Time limit (seconds)
        created_at:
          type: string
          format: date-time
          readOnly: true
        solved_at:
          type:
          - string
          - 'null'
          format: date-time
          readOnly: true
          description: Empty while it waits.
        adopted_at:
          type:
          - string
          - 'null'
          format: date-time
          readOnly: true
      required:
      - adopted_at
      - budgets
      - created_at
      - id
      - name
      - outcome
      - solved_at
    ScenarioLine:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        title:
          type: string
          readOnly: true
        bridge:
          type: string
          format: uuid
          readOnly: true
        year:
          type:
          - integer
          - 'null'
          maximum: 2147483647
          minimum: -2147483648
          description: Empty if it stays in the backlog.
        cost:
          type:
          - number
          - 'null'
          format: double
        critical:
          type: boolean
        risk:
          type: number
          format: double
          description: Over all the years, if it is never done.
        why:
          type: string
          description: Why it is not done sooner.
        scenario:
          type: string
          format: uuid
        item:
          type: string
          format: uuid
      required:
      - bridge
      - critical
      - id
      - item
      - risk
      - scenario
      - title
    ScenarioOutcome:
      type: object
      properties:
        years:
          type: array
          items:
            $ref: '#/components/schemas/BudgetYear'
        risk:
          type: number
          format: double
        worst_first_risk:
          type: number
          format: double
          description: Of the usual practice, on this budget.
        untreated_risk:
          type: number
          format: double
        gap:
          type: number
          format: double
          description: No plan avoids more than this share more risk.
        seconds:
          type: number
          format: double
        critical_shortfall:
          type: number
          format: double
          description: What the first year lacks for it all.
        critical_left_out:
          type: integer
        overcommitted:
          type: number
          format: double
          description: By work that was planned by hand.
        without_cost:
          type: integer
          description: Items that could not be considered.
        simulated:
          type: boolean
      required:
      - critical_left_out
      - critical_shortfall
      - gap
      - overcommitted
      - risk
      - seconds
      - simulated
      - untreated_risk
      - without_cost
      - worst_first_risk
      - years
    ScenarioOutcomeRequest:
      type: object
      properties:
        years:
          type: array
          items:
            $ref: '#/components/schemas/BudgetYearRequest'
        risk:
          type: number
          format: double
        worst_first_risk:
          type: number
          format: double
          description: Of the usual practice, on this budget.
        untreated_risk:
          type: number
          format: double
        gap:
          type: number
          format: double
          description: No plan avoids more than this share more risk.
        seconds:
          type: number
          format: double
        critical_shortfall:
          type: number
          format: double
          description: What the first year lacks for it all.
        critical_left_out:
          type: integer
        overcommitted:
          type: number
          format: double
          description: By work that was planned by hand.
        without_cost:
          type: integer
          description: Items that could not be considered.
        simulated:
          type: boolean
      required:
      - critical_left_out
      - critical_shortfall
      - gap
      - overcommitted
      - risk
      - seconds
      - simulated
      - untreated_risk
      - without_cost
      - worst_first_risk
      - years
    ScenarioRequest:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 100
        first_year:
          type: integer
          maximum: 2900
          minimum: 2000
        budgets:
          type: array
          items:
            type: number
            format: double
            maximum: 100000000000000.0
            minimum: 0
          description: One amount for each year, in your currency.
          maxItems: 30
        carry_over:
          type: boolean
          description: What a year does not spend can be spent later.
        time_limit_seconds:
          type: integer
          maximum: 600
          minimum: 1
          title: Time limit (seconds)
      required:
      - budgets
      - name
    ScreenedBridge:
      type: object
      properties:
        bridge:
          type: string
          format: uuid
        code:
          type: string
        name:
          type: string
        simulated:
          type: boolean
        superstructure_rating:
          type:
          - integer
          - 'null'
        reference_dose_days:
          type:
          - number
          - 'null'
          format: double
          description: 'Null: a stand-in.'
        climate_source:
          type: string
        credit:
          type:
          - string
          - 'null'
        age_years:
          type:
          - number
          - 'null'
          format: double
        onset_probability:
          type:
          - number
          - 'null'
          format: double
        assumed:
          type: boolean
        matters_most:
          type:
          - string
          - 'null'
          readOnly: true
        has_components:
          type: boolean
          description: Some with durability inputs.
      required:
      - age_years
      - assumed
      - bridge
      - climate_source
      - code
      - credit
      - has_components
      - matters_most
      - name
      - onset_probability
      - reference_dose_days
      - simulated
      - superstructure_rating
    Section:
      additionalProperties: false
      description: A rectangle of timber, a steel I with its web in the frame's plane,
        or a steel rod.
      properties:
        material:
          default: timber
          description: A rod is of steel, and goes slack when it is pushed.
          enum:
          - timber
          - steel
          - rod
          title: Material
          type: string
        width_mm:
          anyOf:
          - maximum: 5000
            minimum: 10
            type: number
          - type: 'null'
          default: null
          description: Across the frame.
          title: Width Mm
        depth_mm:
          anyOf:
          - maximum: 5000
            minimum: 10
            type: number
          - type: 'null'
          default: null
          description: In the frame's plane.
          title: Depth Mm
        flange_mm:
          anyOf:
          - maximum: 300
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: 'Steel: each flange.'
          title: Flange Mm
        web_mm:
          anyOf:
          - maximum: 300
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: Steel.
          title: Web Mm
        diameter_mm:
          anyOf:
          - maximum: 300
            minimum: 3
            type: number
          - type: 'null'
          default: null
          description: Rods.
          title: Diameter Mm
        net_share:
          default: 1
          description: What holes, slots or threads leave of the area, in tension.
          maximum: 1
          minimum: 0.2
          title: Net Share
          type: number
        strength_class:
          anyOf:
          - maxLength: 40
            type: string
          - type: 'null'
          default: null
          description: 'Empty: the bridge''s.'
          examples:
          - C16
          - C18
          - C24
          - C30
          - C35
          - GL24h
          - GL28h
          - GL30h
          - GL32h
          - GL24c
          - GL28c
          - GL30c
          - GL32c
          title: Strength Class
        yield_mpa:
          anyOf:
          - maximum: 2000
            minimum: 100
            type: number
          - type: 'null'
          default: null
          description: 'Empty: the bridge''s.'
          title: Yield Mpa
        buckling_curve:
          default: d
          description: Steel. Curve d is the lowest.
          enum:
          - a
          - b
          - c
          - d
          title: Buckling Curve
          type: string
      title: Section
      type: object
    Sensor:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        health:
          enum:
          - ok
          - silent
          - stuck
          - no_data
          - inactive
          type: string
          description: |-
            * `ok` - ok
            * `silent` - silent
            * `stuck` - stuck
            * `no_data` - no_data
            * `inactive` - inactive
          x-spec-enum-id: 7fa0b4e9b9fea96a
          readOnly: true
        latest:
          anyOf:
          - $ref: '#/components/schemas/Latest'
          - type: 'null'
          readOnly: true
        code:
          type: string
          maxLength: 100
        name:
          type: string
          maxLength: 200
        quantity:
          enum:
          - moisture
          - temperature
          - humidity
          - rain
          - strain
          - force
          - displacement
          - battery
          type: string
          description: |-
            * `moisture` - Moisture
            * `temperature` - Temperature
            * `humidity` - Humidity
            * `rain` - Rain
            * `strain` - Strain
            * `force` - Force
            * `displacement` - Displacement
            * `battery` - Battery
          x-spec-enum-id: ba34a3f56f11c804
        unit:
          type: string
          description: What it sends, such as °F or MOhm. Empty means the usual metric
            unit.
          maxLength: 20
        uncorrected:
          type: boolean
          title: Not corrected for temperature
          description: A moisture probe that does not correct for temperature. Resistance
            never does.
        depth_mm:
          type:
          - number
          - 'null'
          format: double
          maximum: 2000
          minimum: 0
          title: Depth (mm)
          description: Of a moisture probe's tip, from the face that is open to the
            air. At 10 to 25 mm in protected wood, it turns on the leak warning.
        resistance_a:
          type: number
          format: double
          maximum: -0.001
          minimum: -1
          title: Resistance curve, slope a
        resistance_b:
          type: number
          format: double
          maximum: 10
          minimum: 0
          title: Resistance curve, intercept b
        device:
          type: string
          description: 'LoRaWAN: the device''s id, name or EUI.'
          maxLength: 100
        device_field:
          type: string
          description: The decoded field of an uplink, or a field of the topic's JSON;
            a.b if nested.
          maxLength: 100
        topic:
          type: string
          description: 'MQTT: the topic on which it sends a bare number, or JSON with
            its device field.'
          maxLength: 200
        active:
          type: boolean
          description: A removed sensor's past still counts.
        silent_after_hours:
          type: integer
          maximum: 87600
          minimum: 1
          title: Silent after (hours)
        updated_at:
          type: string
          format: date-time
          readOnly: true
        bridge:
          type: string
          format: uuid
        component:
          type:
          - string
          - 'null'
          format: uuid
          description: A moisture sensor needs one to count towards a life. Weather
            sensors have none.
        temperature_sensor:
          type:
          - string
          - 'null'
          format: uuid
          description: Empty means the mean of the bridge's temperature sensors.
      required:
      - bridge
      - code
      - health
      - id
      - latest
      - quantity
      - updated_at
    SensorChange:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        effective_on:
          type:
          - string
          - 'null'
          format: date
          readOnly: true
          description: 'Null: the facts that held before the first change.'
        facts:
          readOnly: true
          description: What the change said, under paths such as durability.protection.
            Null takes an input out.
        created_at:
          type: string
          format: date-time
          readOnly: true
        sensor:
          type: string
          format: uuid
      required:
      - created_at
      - effective_on
      - facts
      - id
      - sensor
    SensorRequest:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        effective_on:
          type:
          - string
          - 'null'
          format: date
          writeOnly: true
          description: The day from which the values that you send hold. Without it,
            they correct the whole history.
        code:
          type: string
          minLength: 1
          maxLength: 100
        name:
          type: string
          maxLength: 200
        quantity:
          enum:
          - moisture
          - temperature
          - humidity
          - rain
          - strain
          - force
          - displacement
          - battery
          type: string
          description: |-
            * `moisture` - Moisture
            * `temperature` - Temperature
            * `humidity` - Humidity
            * `rain` - Rain
            * `strain` - Strain
            * `force` - Force
            * `displacement` - Displacement
            * `battery` - Battery
          x-spec-enum-id: ba34a3f56f11c804
        unit:
          type: string
          description: What it sends, such as °F or MOhm. Empty means the usual metric
            unit.
          maxLength: 20
        uncorrected:
          type: boolean
          title: Not corrected for temperature
          description: A moisture probe that does not correct for temperature. Resistance
            never does.
        depth_mm:
          type:
          - number
          - 'null'
          format: double
          maximum: 2000
          minimum: 0
          title: Depth (mm)
          description: Of a moisture probe's tip, from the face that is open to the
            air. At 10 to 25 mm in protected wood, it turns on the leak warning.
        resistance_a:
          type: number
          format: double
          maximum: -0.001
          minimum: -1
          title: Resistance curve, slope a
        resistance_b:
          type: number
          format: double
          maximum: 10
          minimum: 0
          title: Resistance curve, intercept b
        device:
          type: string
          description: 'LoRaWAN: the device''s id, name or EUI.'
          maxLength: 100
        device_field:
          type: string
          description: The decoded field of an uplink, or a field of the topic's JSON;
            a.b if nested.
          maxLength: 100
        topic:
          type: string
          description: 'MQTT: the topic on which it sends a bare number, or JSON with
            its device field.'
          maxLength: 200
        active:
          type: boolean
          description: A removed sensor's past still counts.
        silent_after_hours:
          type: integer
          maximum: 87600
          minimum: 1
          title: Silent after (hours)
        bridge:
          type: string
          format: uuid
        component:
          type:
          - string
          - 'null'
          format: uuid
          description: A moisture sensor needs one to count towards a life. Weather
            sensors have none.
        temperature_sensor:
          type:
          - string
          - 'null'
          format: uuid
          description: Empty means the mean of the bridge's temperature sensors.
      required:
      - bridge
      - code
      - quantity
    SeriesPage:
      type: object
      properties:
        next:
          type:
          - string
          - 'null'
          format: uri
        unit:
          type: string
        results:
          type: array
          items:
            $ref: '#/components/schemas/Reading'
      required:
      - next
      - results
      - unit
    SeriesVisit:
      type: object
      properties:
        series:
          type: string
        due_on:
          type: string
          format: date
        last_on:
          type:
          - string
          - 'null'
          format: date
        reason:
          type: string
      required:
      - due_on
      - last_on
      - reason
      - series
    ServiceLifeAnswer:
      type: object
      properties:
        not_assessed:
          description: The reason, if there is no answer.
          anyOf:
          - type: string
          - type: 'null'
        remaining_years:
          description: 'Null: no expiry.'
          anyOf:
          - type: number
          - type: 'null'
        expires_on:
          anyOf:
          - type: string
            format: date
          - type: 'null'
        assumed:
          description: No engineer has confirmed the inputs.
          type: boolean
        design_life_years:
          anyOf:
          - type: number
          - type: 'null'
        consumed:
          description: 1 is the onset of decay.
          anyOf:
          - type: number
          - type: 'null'
        measured_days:
          anyOf:
          - type: integer
          - type: 'null'
        modelled_days:
          description: Exposed days whose dose is from the weather.
          type: integer
        required_life_years:
          anyOf:
          - type: number
          - type: 'null'
        meets_required_life:
          anyOf:
          - type: boolean
          - type: 'null'
        protected:
          anyOf:
          - type: boolean
          - type: 'null'
        reference_dose_days:
          anyOf:
          - type: number
          - type: 'null'
        climate_source:
          description: entered, zone, own_weather, fetched_weather, imported_weather
            or site_dose.
          anyOf:
          - type: string
          - type: 'null'
        decay_found_on:
          anyOf:
          - type: string
            format: date
          - type: 'null'
        remaining_if_dried_years:
          anyOf:
          - type: number
          - type: 'null'
        coverage:
          anyOf:
          - type: number
          - type: 'null'
        raw_dose_days:
          anyOf:
          - type: number
          - type: 'null'
        wet_dose_days:
          anyOf:
          - type: number
          - type: 'null'
        yearly_dose_days:
          anyOf:
          - type: number
          - type: 'null'
        unwatched:
          type: boolean
        in_service_since:
          anyOf:
          - type: string
            format: date
          - type: 'null'
        severity_class:
          anyOf:
          - type: integer
          - type: 'null'
        decay_rating:
          description: The highest that was found.
          anyOf:
          - type: integer
          - type: 'null'
        clean_inspections:
          description: Those that count, 12 months apart.
          type: integer
        onset_probability:
          description: That decay has begun. Null for protected wood with no leak
            known.
          anyOf:
          - type: number
          - type: 'null'
        median_onset_on:
          description: Decay is as likely before as after.
          anyOf:
          - type: string
            format: date
          - type: 'null'
        risk_based_inspection_on:
          anyOf:
          - type: string
            format: date
          - type: 'null'
        reality:
          anyOf:
          - title: Reality
            description: What the reality check compares.
            type: object
            properties:
              inspected_on:
                type: string
                format: date
              predicted_onset:
                anyOf:
                - type: string
                  format: date
                - type: 'null'
              start:
                type: string
                format: date
              probability:
                anyOf:
                - type: number
                - type: 'null'
                default: null
              treated:
                type: boolean
                default: false
            required:
            - inspected_on
            - predicted_onset
            - start
          - type: 'null'
        summary:
          type: string
          description: The answer in words.
        sheet:
          anyOf:
          - $ref: '#/components/schemas/Sheet'
          - type: 'null'
      required:
      - assumed
      - clean_inspections
      - climate_source
      - consumed
      - coverage
      - decay_found_on
      - decay_rating
      - design_life_years
      - expires_on
      - in_service_since
      - measured_days
      - median_onset_on
      - meets_required_life
      - modelled_days
      - not_assessed
      - onset_probability
      - protected
      - raw_dose_days
      - reference_dose_days
      - remaining_if_dried_years
      - remaining_years
      - required_life_years
      - risk_based_inspection_on
      - severity_class
      - sheet
      - summary
      - unwatched
      - wet_dose_days
      - yearly_dose_days
    ServiceLifeOptionsRequest:
      additionalProperties: false
      description: The changes that would bring a timber component to its required
        life.
      properties:
        material:
          anyOf:
          - maxLength: 60
            type: string
          - type: 'null'
          default: null
          description: A DuraTB material, or your own name together with k_wa and
            k_inh.
          examples:
          - norway_spruce
          - scots_pine_sapwood
          - scots_pine_heartwood
          - european_larch
          - douglas_fir
          - ntr_ab
          - ntr_a
          - norway_maple
          - aspen
          - birch
          - english_oak
          - beech
          - teak
          - black_locust
          - southern_yellow_pine
          - western_red_cedar
          - juniper
          - siberian_larch
          - oil_heat_treated_spruce
          - oil_heat_treated_ash
          - thermally_modified_scots_pine
          - acetylated_southern_yellow_pine
          - acetylated_radiata_pine
          - furfurylated_southern_yellow_pine
          - furfurylated_scots_pine
          title: Material
        severity_class:
          default: 3
          description: 1 low to 3 high (load bearing).
          maximum: 3
          minimum: 1
          title: Severity Class
          type: integer
        protection:
          default: exposed
          description: 'Protected: cladding, a roof or a membrane keeps the rain off.'
          enum:
          - exposed
          - protected
          title: Protection
          type: string
        detail_class:
          anyOf:
          - enum:
            - excellent
            - good
            - medium
            - fair
            - poor
            type: string
          - type: 'null'
          default: null
          description: How well the detail sheds water and dries (DuraTB Table 2.5).
          title: Detail Class
        local_exposure:
          default: severe
          description: Driving rain on a vertical face. Horizontal faces are severe.
          enum:
          - light
          - medium
          - severe
          title: Local Exposure
          type: string
        overhang_ratio:
          default: 0
          description: Overhang e over its height d above the detail.
          maximum: 100
          minimum: 0
          title: Overhang Ratio
          type: number
        ground_distance_mm:
          anyOf:
          - maximum: 1000000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Empty means more than 400 mm.
          title: Ground Distance Mm
        required_life_years:
          exclusiveMinimum: 0
          maximum: 1000
          title: Required Life Years
          type: number
        inspectable:
          default: true
          description: Can an inspector see a leak here?
          title: Inspectable
          type: boolean
        k_e1:
          anyOf:
          - maximum: 10
            minimum: 0.1
            type: number
          - type: 'null'
          default: null
          description: Overrides the local exposure.
          title: K E1
        k_e2:
          anyOf:
          - maximum: 10
            minimum: 0.1
            type: number
          - type: 'null'
          default: null
          description: Overrides the overhang.
          title: K E2
        k_e3:
          anyOf:
          - maximum: 10
            minimum: 0.1
            type: number
          - type: 'null'
          default: null
          description: Overrides the ground distance.
          title: K E3
        k_e4:
          anyOf:
          - maximum: 10
            minimum: 0.1
            type: number
          - type: 'null'
          default: null
          description: Overrides the detail class.
          title: K E4
        k_wa:
          anyOf:
          - maximum: 5
            minimum: 0.05
            type: number
          - type: 'null'
          default: null
          description: Wetting ability of your own material.
          title: K Wa
        k_inh:
          anyOf:
          - maximum: 5
            minimum: 0.05
            type: number
          - type: 'null'
          default: null
          description: Its inherent resistance.
          title: K Inh
        resistance_days:
          anyOf:
          - maximum: 100000.0
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: Overrides the material's D_Rd.
          title: Resistance Days
        climate_zone:
          anyOf:
          - enum:
            - a
            - b
            - c
            - d
            - e
            - f
            - g
            - h
            - i
            - k
            - m
            type: string
          - type: 'null'
          default: null
          description: DuraTB Figures 2.5 and 2.6.
          title: Climate Zone
        reference_dose_days:
          anyOf:
          - maximum: 366
            minimum: 0.1
            type: number
          - type: 'null'
          default: null
          description: D_E0 in days a year. Takes precedence over the zone.
          title: Reference Dose Days
      required:
      - required_life_years
      title: ServiceLifeOptions
      type: object
    ServiceLifeRequest:
      additionalProperties: false
      description: Design service life of a timber component (DuraTB).
      properties:
        material:
          anyOf:
          - maxLength: 60
            type: string
          - type: 'null'
          default: null
          description: A DuraTB material, or your own name together with k_wa and
            k_inh.
          examples:
          - norway_spruce
          - scots_pine_sapwood
          - scots_pine_heartwood
          - european_larch
          - douglas_fir
          - ntr_ab
          - ntr_a
          - norway_maple
          - aspen
          - birch
          - english_oak
          - beech
          - teak
          - black_locust
          - southern_yellow_pine
          - western_red_cedar
          - juniper
          - siberian_larch
          - oil_heat_treated_spruce
          - oil_heat_treated_ash
          - thermally_modified_scots_pine
          - acetylated_southern_yellow_pine
          - acetylated_radiata_pine
          - furfurylated_southern_yellow_pine
          - furfurylated_scots_pine
          title: Material
        severity_class:
          default: 3
          description: 1 low to 3 high (load bearing).
          maximum: 3
          minimum: 1
          title: Severity Class
          type: integer
        protection:
          default: exposed
          description: 'Protected: cladding, a roof or a membrane keeps the rain off.'
          enum:
          - exposed
          - protected
          title: Protection
          type: string
        detail_class:
          anyOf:
          - enum:
            - excellent
            - good
            - medium
            - fair
            - poor
            type: string
          - type: 'null'
          default: null
          description: How well the detail sheds water and dries (DuraTB Table 2.5).
          title: Detail Class
        local_exposure:
          default: severe
          description: Driving rain on a vertical face. Horizontal faces are severe.
          enum:
          - light
          - medium
          - severe
          title: Local Exposure
          type: string
        overhang_ratio:
          default: 0
          description: Overhang e over its height d above the detail.
          maximum: 100
          minimum: 0
          title: Overhang Ratio
          type: number
        ground_distance_mm:
          anyOf:
          - maximum: 1000000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Empty means more than 400 mm.
          title: Ground Distance Mm
        required_life_years:
          anyOf:
          - exclusiveMinimum: 0
            maximum: 1000
            type: number
          - type: 'null'
          default: null
          description: Empty means the bridge's design life.
          title: Required Life Years
        inspectable:
          default: true
          description: Can an inspector see a leak here?
          title: Inspectable
          type: boolean
        k_e1:
          anyOf:
          - maximum: 10
            minimum: 0.1
            type: number
          - type: 'null'
          default: null
          description: Overrides the local exposure.
          title: K E1
        k_e2:
          anyOf:
          - maximum: 10
            minimum: 0.1
            type: number
          - type: 'null'
          default: null
          description: Overrides the overhang.
          title: K E2
        k_e3:
          anyOf:
          - maximum: 10
            minimum: 0.1
            type: number
          - type: 'null'
          default: null
          description: Overrides the ground distance.
          title: K E3
        k_e4:
          anyOf:
          - maximum: 10
            minimum: 0.1
            type: number
          - type: 'null'
          default: null
          description: Overrides the detail class.
          title: K E4
        k_wa:
          anyOf:
          - maximum: 5
            minimum: 0.05
            type: number
          - type: 'null'
          default: null
          description: Wetting ability of your own material.
          title: K Wa
        k_inh:
          anyOf:
          - maximum: 5
            minimum: 0.05
            type: number
          - type: 'null'
          default: null
          description: Its inherent resistance.
          title: K Inh
        resistance_days:
          anyOf:
          - maximum: 100000.0
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: Overrides the material's D_Rd.
          title: Resistance Days
        climate_zone:
          anyOf:
          - enum:
            - a
            - b
            - c
            - d
            - e
            - f
            - g
            - h
            - i
            - k
            - m
            type: string
          - type: 'null'
          default: null
          description: DuraTB Figures 2.5 and 2.6.
          title: Climate Zone
        reference_dose_days:
          anyOf:
          - maximum: 366
            minimum: 0.1
            type: number
          - type: 'null'
          default: null
          description: D_E0 in days a year. Takes precedence over the zone.
          title: Reference Dose Days
      title: ServiceLife
      type: object
    Sheet:
      type: object
      properties:
        title:
          type: string
        version:
          type: string
        inputs:
          type: array
          items:
            $ref: '#/components/schemas/Given'
        steps:
          type: array
          items:
            $ref: '#/components/schemas/Step'
        warnings:
          type: array
          items:
            type: string
      required:
      - inputs
      - steps
      - title
      - version
      - warnings
    SignedRating:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        out_of_date:
          type: boolean
          readOnly: true
          description: Something that went into it has changed since.
        sheet:
          allOf:
          - $ref: '#/components/schemas/Sheet'
          readOnly: true
        signed_by:
          type: string
          readOnly: true
        signed_at:
          type: string
          format: date-time
          readOnly: true
        note:
          type: string
          maxLength: 2000
        digest:
          type: string
          readOnly: true
        method_version:
          type: string
          readOnly: true
        answer:
          readOnly: true
        inputs:
          readOnly: true
          description: The model, and all that was fed to it.
        bridge:
          type: string
          format: uuid
      required:
      - answer
      - bridge
      - digest
      - id
      - inputs
      - method_version
      - out_of_date
      - sheet
      - signed_at
      - signed_by
    SigningRequest:
      type: object
      description: Read-only fields may be sent back, so that a client can PUT what
        it got.
      properties:
        bridge:
          type: string
          format: uuid
        note:
          type: string
          default: ''
          maxLength: 2000
        digest:
          type: string
          minLength: 1
          description: Of the rating that you read. Another is refused.
          maxLength: 64
      required:
      - bridge
    SiteDoseRequest:
      additionalProperties: false
      description: Reference dose of a site in northern Europe, assumed from its position.
      properties:
        latitude:
          description: In degrees, from 45 to 72 north.
          examples:
          - 59.33
          maximum: 90
          minimum: -90
          title: Latitude
          type: number
        longitude:
          description: In degrees, from -11 (west) to 35 (east).
          examples:
          - 18.07
          maximum: 180
          minimum: -180
          title: Longitude
          type: number
        elevation_m:
          anyOf:
          - maximum: 9000
            minimum: -500
            type: number
          - type: 'null'
          default: null
          description: Below 1,000 m. Empty means 0, on the safe side.
          title: Elevation M
      required:
      - latitude
      - longitude
      title: SiteDose
      type: object
    SnoozeRequest:
      type: object
      description: Read-only fields may be sent back, so that a client can PUT what
        it got.
      properties:
        until:
          type:
          - string
          - 'null'
          format: date-time
          description: Null ends the snooze.
      required:
      - until
    StandingToday:
      properties:
        overdue:
          title: Overdue
          type: integer
        never_inspected:
          title: Never Inspected
          type: integer
        not_fully_assessed:
          title: Not Fully Assessed
          type: integer
        open_critical_alerts:
          title: Open Critical Alerts
          type: integer
        open_warnings:
          title: Open Warnings
          type: integer
        notice:
          anyOf:
          - type: string
          - type: 'null'
          description: Says so if the register looks out of date.
          title: Notice
      required:
      - overdue
      - never_inspected
      - not_fully_assessed
      - open_critical_alerts
      - open_warnings
      - notice
      title: StandingToday
      type: object
    States:
      type: object
      properties:
        rated_on:
          type: string
          format: date
        quantities:
          type: array
          items:
            type: number
            format: double
          description: In states 1 to 4, in the component's unit.
        source:
          enum:
          - register
          - inspection
          - replacement
          type: string
          description: |-
            * `register` - register
            * `inspection` - inspection
            * `replacement` - replacement
          x-spec-enum-id: fb356b55251c568b
      required:
      - quantities
      - rated_on
      - source
    SteelBin:
      additionalProperties: false
      properties:
        range_mpa:
          maximum: 5000
          minimum: 0
          title: Range Mpa
          type: number
        cycles:
          maximum: 1000000000000000.0
          minimum: 0
          title: Cycles
          type: number
      required:
      - range_mpa
      - cycles
      title: SteelBin
      type: object
    SteelEquivalenceRequest:
      additionalProperties: false
      description: Fatigue check of a steel detail by damage equivalence factors (EN
        1993-2).
      properties:
        detail_category:
          anyOf:
          - type: integer
          - type: 'null'
          default: null
          description: 'Steel: fatigue strength in MPa at 2 million cycles.'
          title: Detail Category
        deck_detail:
          anyOf:
          - type: string
          - type: 'null'
          default: null
          description: 'Steel: a region of EN 1993-2 Table 9.8, in place of the category.'
          enum:
          - plate_at_transverse_weld
          - plate_at_stringer_weld
          - plate_at_stringer_butt_weld
          - stiffener_at_crossbeam
          - stiffener_splice
          - cope_hole_edge
          title: Deck Detail
        stress:
          default: direct
          enum:
          - direct
          - shear
          title: Stress
          type: string
        gamma_mf:
          default: 1.35
          description: 'Steel. Damage tolerant: 1.00 or 1.15. Safe life: 1.15 or 1.35.'
          maximum: 3
          minimum: 1
          title: Gamma Mf
          type: number
        gamma_ff:
          default: 1.0
          description: 'Steel: partial factor on the stress ranges.'
          maximum: 3
          minimum: 1
          title: Gamma Ff
          type: number
        traffic:
          enum:
          - road
          - rail
          title: Traffic
          type: string
        range_mpa:
          description: Under load model 3 (road) or 71 (rail).
          maximum: 5000
          minimum: 0
          title: Range Mpa
          type: number
        length_m:
          description: The critical length of the influence line.
          maximum: 100
          minimum: 0.5
          title: Length M
          type: number
        impact_factor:
          anyOf:
          - maximum: 3
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: Φ_2. Rail needs it; road has 1.
          title: Impact Factor
        local_range_mpa:
          anyOf:
          - maximum: 5000
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: A local effect at the same detail.
          title: Local Range Mpa
        local_length_m:
          anyOf:
          - maximum: 100
            minimum: 0.5
            type: number
          - type: 'null'
          default: null
          title: Local Length M
        local_impact_factor:
          anyOf:
          - maximum: 3
            minimum: 1
            type: number
          - type: 'null'
          default: null
          title: Local Impact Factor
        design_life_years:
          default: 100
          maximum: 300
          minimum: 1
          title: Design Life Years
          type: number
        region:
          default: midspan
          description: 'Road: where the section lies.'
          enum:
          - midspan
          - support
          title: Region
          type: string
        lorries_per_year:
          anyOf:
          - exclusiveMinimum: 0
            maximum: 100000000.0
            type: number
          - type: 'null'
          default: null
          description: 'Road: in the slow lane.'
          title: Lorries Per Year
        mean_weight_kn:
          anyOf:
          - maximum: 5000
            minimum: 10
            type: number
          - type: 'null'
          default: null
          description: 'Road: Q_m1, the fifth-power mean.'
          title: Mean Weight Kn
        other_lanes:
          default: []
          items:
            $ref: '#/components/schemas/Lane'
          maxItems: 20
          title: Other Lanes
          type: array
        rail_mix:
          default: standard
          enum:
          - standard
          - type_9
          - type_10
          - 25_tonne
          title: Rail Mix
          type: string
        million_tonnes:
          anyOf:
          - maximum: 50
            minimum: 5
            type: number
          - type: 'null'
          default: null
          description: 'Rail: a year and track.'
          title: Million Tonnes
        one_track_ratio:
          default: 1
          description: 'Rail: Δσ_1 / Δσ_1+2.'
          maximum: 1
          minimum: 0.5
          title: One Track Ratio
          type: number
        meeting_share:
          default: 0.12
          description: 'Rail: trains that meet another.'
          maximum: 1
          minimum: 0
          title: Meeting Share
          type: number
      required:
      - traffic
      - range_mpa
      - length_m
      title: SteelEquivalence
      type: object
    SteelFatigueRequest:
      additionalProperties: false
      description: Miner sum of a steel detail (EN 1993-1-9).
      properties:
        detail_category:
          anyOf:
          - type: integer
          - type: 'null'
          default: null
          description: 'Steel: fatigue strength in MPa at 2 million cycles.'
          title: Detail Category
        deck_detail:
          anyOf:
          - type: string
          - type: 'null'
          default: null
          description: 'Steel: a region of EN 1993-2 Table 9.8, in place of the category.'
          enum:
          - plate_at_transverse_weld
          - plate_at_stringer_weld
          - plate_at_stringer_butt_weld
          - stiffener_at_crossbeam
          - stiffener_splice
          - cope_hole_edge
          title: Deck Detail
        stress:
          default: direct
          enum:
          - direct
          - shear
          title: Stress
          type: string
        gamma_mf:
          default: 1.35
          description: 'Steel. Damage tolerant: 1.00 or 1.15. Safe life: 1.15 or 1.35.'
          maximum: 3
          minimum: 1
          title: Gamma Mf
          type: number
        gamma_ff:
          default: 1.0
          description: 'Steel: partial factor on the stress ranges.'
          maximum: 3
          minimum: 1
          title: Gamma Ff
          type: number
        spectrum:
          items:
            $ref: '#/components/schemas/SteelBin'
          maxItems: 100000
          title: Spectrum
          type: array
      required:
      - spectrum
      title: SteelFatigue
      type: object
    SteelGirderRatingRequest:
      additionalProperties: false
      description: Rating factor, posting and permit of a bridge of steel I-girders,
        simple or continuous.
      properties:
        carriageway_m:
          description: Between the kerbs. On a footbridge, the width to walk on.
          maximum: 30
          minimum: 0.5
          title: Carriageway M
          type: number
        footway_left_m:
          default: 0
          maximum: 6
          minimum: 0
          title: Footway Left M
          type: number
        footway_right_m:
          default: 0
          maximum: 6
          minimum: 0
          title: Footway Right M
          type: number
        use:
          default: road
          enum:
          - road
          - footbridge
          title: Use
          type: string
        service_vehicle:
          default: true
          description: 'Footbridges: false if none can get on.'
          title: Service Vehicle
          type: boolean
        skew_deg:
          default: 0
          description: 0 is square. At most 20.
          maximum: 90
          minimum: -90
          title: Skew Deg
          type: number
        factors:
          $ref: '#/components/schemas/NationalFactors'
          default:
            gamma_g: 1.35
            gamma_q: 1.35
            alpha_tandem_1: 1.0
            alpha_tandem_2: 1.0
            alpha_tandem_3: 1.0
            alpha_distributed_1: 1.0
            alpha_distributed_2: 1.0
            alpha_distributed_rest: 1.0
            beta_axle: 1.0
            dynamic_factor: null
            gamma_m_timber: null
            k_cr: null
            gamma_m0: 1.0
            gamma_m1: 1.1
        legal_vehicles:
          default: []
          description: 'For the posting. Empty: fatigue load model 4''s five.'
          items:
            $ref: '#/components/schemas/Vehicle'
          maxItems: 30
          title: Legal Vehicles
          type: array
        special_vehicles:
          default: []
          description: Each gets a rating factor, among frequent traffic.
          items:
            $ref: '#/components/schemas/Vehicle'
          maxItems: 30
          title: Special Vehicles
          type: array
        states:
          default: []
          items:
            $ref: '#/components/schemas/MemberState'
          maxItems: 1000
          title: States
          type: array
        vehicle:
          anyOf:
          - $ref: '#/components/schemas/Vehicle'
          - type: 'null'
          default: null
          description: A vehicle that asks for a permit.
        spans_m:
          description: One span, or those of continuous girders.
          items:
            maximum: 200
            minimum: 0.5
            type: number
          maxItems: 10
          minItems: 1
          title: Spans M
          type: array
        girders:
          description: How many. Girder 1 is on the left.
          maximum: 40
          minimum: 1
          title: Girders
          type: integer
        spacing_m:
          description: Between the girders' centres.
          maximum: 15
          minimum: 0.05
          title: Spacing M
          type: number
        deck_stiffness_knm2_per_m:
          anyOf:
          - maximum: 1.0e+18
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: 'EI across the bridge. Empty: the lever rule.'
          title: Deck Stiffness Knm2 Per M
        deck_width_m:
          anyOf:
          - maximum: 45
            minimum: 0.5
            type: number
          - type: 'null'
          default: null
          description: From edge to edge, to check that the girders fit.
          title: Deck Width M
        permanent_kn_per_m:
          description: On each girder, with its own weight.
          maximum: 10000.0
          minimum: 0
          title: Permanent Kn Per M
          type: number
        edge_kn_per_m:
          default: 0
          description: More on each outer girder, such as a parapet.
          maximum: 1000.0
          minimum: 0
          title: Edge Kn Per M
          type: number
        lrfr:
          anyOf:
          - $ref: '#/components/schemas/Lrfr'
          - type: 'null'
          default: null
          description: Also rate by AASHTO, on entered resistances.
        yield_mpa:
          maximum: 1000
          minimum: 100
          title: Yield Mpa
          type: number
        flange_width_mm:
          maximum: 5000
          minimum: 10
          title: Flange Width Mm
          type: number
        flange_mm:
          description: The thickness of each flange, as built.
          maximum: 300
          minimum: 1
          title: Flange Mm
          type: number
        web_depth_mm:
          description: Between the flanges.
          maximum: 20000
          minimum: 10
          title: Web Depth Mm
          type: number
        web_mm:
          description: The thickness of the web, as built.
          maximum: 300
          minimum: 1
          title: Web Mm
          type: number
        welded:
          default: true
          description: Welded or riveted from plates, and not rolled.
          title: Welded
          type: boolean
        lateral_length_mm:
          anyOf:
          - maximum: 200000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: 'Between the points that hold it sideways. Empty: held all
            along.'
          title: Lateral Length Mm
      required:
      - carriageway_m
      - spans_m
      - girders
      - spacing_m
      - permanent_kn_per_m
      - yield_mpa
      - flange_width_mm
      - flange_mm
      - web_depth_mm
      - web_mm
      title: SteelGirderRating
      type: object
    SteelLifeRequest:
      additionalProperties: false
      description: Fatigue life of a steel detail, from a spectrum or from lorries
        on an influence line.
      properties:
        detail_category:
          anyOf:
          - type: integer
          - type: 'null'
          default: null
          description: 'Steel: fatigue strength in MPa at 2 million cycles.'
          title: Detail Category
        deck_detail:
          anyOf:
          - type: string
          - type: 'null'
          default: null
          description: 'Steel: a region of EN 1993-2 Table 9.8, in place of the category.'
          enum:
          - plate_at_transverse_weld
          - plate_at_stringer_weld
          - plate_at_stringer_butt_weld
          - stiffener_at_crossbeam
          - stiffener_splice
          - cope_hole_edge
          title: Deck Detail
        stress:
          default: direct
          enum:
          - direct
          - shear
          title: Stress
          type: string
        gamma_mf:
          default: 1.35
          description: 'Steel. Damage tolerant: 1.00 or 1.15. Safe life: 1.15 or 1.35.'
          maximum: 3
          minimum: 1
          title: Gamma Mf
          type: number
        gamma_ff:
          default: 1.0
          description: 'Steel: partial factor on the stress ranges.'
          maximum: 3
          minimum: 1
          title: Gamma Ff
          type: number
        permanent_mpa:
          default: 0
          description: 'Timber: added to the stresses of lorries, gauges and a spectrum.
            Tension is positive.'
          maximum: 5000
          minimum: -5000
          title: Permanent Mpa
          type: number
        load_model:
          anyOf:
          - maximum: 5
            minimum: 3
            type: integer
          - type: 'null'
          default: null
          description: 'EN 1991-2: 3, 4, or 5 for the bridge''s weighed vehicles.'
          title: Load Model
        from_structure:
          anyOf:
          - type: boolean
          - type: 'null'
          default: null
          description: Take the spans, the lane share and the stresses from the member
            of the bridge's model that this component is tied to. It needs a load
            model.
          title: From Structure
        direction:
          default: both
          description: Forward is from the first support. Of both, the worse counts.
          enum:
          - both
          - forward
          - backward
          title: Direction
          type: string
        spans_m:
          default: []
          description: One span, or those of a continuous beam.
          items:
            maximum: 500
            minimum: 0.5
            type: number
          maxItems: 20
          title: Spans M
          type: array
        effect:
          default: moment
          enum:
          - moment
          - shear
          title: Effect
          type: string
        position_m:
          anyOf:
          - minimum: 0
            type: number
          - type: 'null'
          default: null
          description: 'From the first support. Empty: its midspan for moment, the
            support for shear.'
          title: Position M
        influence_line:
          default: []
          description: 'In place of spans: kNm or kN for 1 kN at x.'
          items:
            $ref: '#/components/schemas/Ordinate'
          maxItems: 1000
          title: Influence Line
          type: array
        section_modulus_m3:
          anyOf:
          - maximum: 1000.0
            minimum: 1.0e-07
            type: number
          - type: 'null'
          default: null
          description: Stress is the moment over this.
          title: Section Modulus M3
        area_m2:
          anyOf:
          - maximum: 1000.0
            minimum: 1.0e-06
            type: number
          - type: 'null'
          default: null
          description: 'Stress is the force over this: 2/3 · b · h for shear.'
          title: Area M2
        compressed:
          default: false
          description: A positive effect compresses the detail.
          title: Compressed
          type: boolean
        lane_share:
          default: 1
          description: Of a lorry, on this member.
          exclusiveMinimum: 0
          maximum: 2
          title: Lane Share
          type: number
        dynamic_factor:
          default: 1
          description: Models 3 and 4 include one.
          maximum: 3
          minimum: 1
          title: Dynamic Factor
          type: number
        traffic_type:
          default: long
          description: Model 4's mix, by distance.
          enum:
          - long
          - medium
          - local
          title: Traffic Type
          type: string
        traffic_category:
          anyOf:
          - maximum: 4
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          description: DuraTB Table 3-4.
          title: Traffic Category
        lorries_per_year:
          anyOf:
          - maximum: 100000000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: With no number, category or history, the bridge's counts are
            used.
          title: Lorries Per Year
        traffic_history:
          default: []
          items:
            $ref: '#/components/schemas/TrafficCount'
          maxItems: 400
          title: Traffic History
          type: array
        traffic_year:
          anyOf:
          - maximum: 2200
            minimum: 1800
            type: integer
          - type: 'null'
          default: null
          description: The year that growth counts from.
          title: Traffic Year
        growth_percent:
          default: 0
          description: A year.
          maximum: 20
          minimum: -10
          title: Growth Percent
          type: number
        modulus_gpa:
          anyOf:
          - maximum: 300
            minimum: 0.1
            type: number
          - type: 'null'
          default: null
          description: E, for strain gauges. Steel has 210.
          title: Modulus Gpa
        gate_microstrain:
          default: 5
          description: Smaller cycles are noise.
          maximum: 1000
          minimum: 1
          title: Gate Microstrain
          type: number
        zero_microstrain:
          default: 0
          description: What a continuous gauge reads with no traffic.
          maximum: 100000.0
          minimum: -100000.0
          title: Zero Microstrain
          type: number
        stress_factor:
          default: 1
          description: From the gauge to the detail.
          maximum: 10
          minimum: 0.1
          title: Stress Factor
          type: number
        cast_back_reason:
          anyOf:
          - maxLength: 500
            type: string
          - type: 'null'
          default: null
          description: Your reason for applying the measured rate to the time before
            the gauges, in place of the traffic model. Empty keeps the model.
          title: Cast Back Reason
        spectrum:
          default: []
          description: One year's cycles.
          items:
            $ref: '#/components/schemas/SteelBin'
          maxItems: 100000
          title: Spectrum
          type: array
        equivalence:
          anyOf:
          - $ref: '#/components/schemas/Equivalence'
          - type: 'null'
          default: null
          description: 'Steel: in place of a load model.'
        installed_on:
          format: date
          title: Installed On
          type: string
        as_of:
          format: date
          title: As Of
          type: string
      required:
      - installed_on
      - as_of
      title: SteelLife
      type: object
    SteelLoaded:
      additionalProperties: false
      properties:
        detail_category:
          anyOf:
          - type: integer
          - type: 'null'
          default: null
          description: 'Steel: fatigue strength in MPa at 2 million cycles.'
          title: Detail Category
        deck_detail:
          anyOf:
          - type: string
          - type: 'null'
          default: null
          description: 'Steel: a region of EN 1993-2 Table 9.8, in place of the category.'
          enum:
          - plate_at_transverse_weld
          - plate_at_stringer_weld
          - plate_at_stringer_butt_weld
          - stiffener_at_crossbeam
          - stiffener_splice
          - cope_hole_edge
          title: Deck Detail
        stress:
          default: direct
          enum:
          - direct
          - shear
          title: Stress
          type: string
        gamma_mf:
          default: 1.35
          description: 'Steel. Damage tolerant: 1.00 or 1.15. Safe life: 1.15 or 1.35.'
          maximum: 3
          minimum: 1
          title: Gamma Mf
          type: number
        gamma_ff:
          default: 1.0
          description: 'Steel: partial factor on the stress ranges.'
          maximum: 3
          minimum: 1
          title: Gamma Ff
          type: number
        permanent_mpa:
          default: 0
          description: 'Timber: added to the stresses of lorries, gauges and a spectrum.
            Tension is positive.'
          maximum: 5000
          minimum: -5000
          title: Permanent Mpa
          type: number
        load_model:
          anyOf:
          - maximum: 5
            minimum: 3
            type: integer
          - type: 'null'
          default: null
          description: 'EN 1991-2: 3, 4, or 5 for the bridge''s weighed vehicles.'
          title: Load Model
        from_structure:
          anyOf:
          - type: boolean
          - type: 'null'
          default: null
          description: Take the spans, the lane share and the stresses from the member
            of the bridge's model that this component is tied to. It needs a load
            model.
          title: From Structure
        direction:
          default: both
          description: Forward is from the first support. Of both, the worse counts.
          enum:
          - both
          - forward
          - backward
          title: Direction
          type: string
        spans_m:
          default: []
          description: One span, or those of a continuous beam.
          items:
            maximum: 500
            minimum: 0.5
            type: number
          maxItems: 20
          title: Spans M
          type: array
        effect:
          default: moment
          enum:
          - moment
          - shear
          title: Effect
          type: string
        position_m:
          anyOf:
          - minimum: 0
            type: number
          - type: 'null'
          default: null
          description: 'From the first support. Empty: its midspan for moment, the
            support for shear.'
          title: Position M
        influence_line:
          default: []
          description: 'In place of spans: kNm or kN for 1 kN at x.'
          items:
            $ref: '#/components/schemas/Ordinate'
          maxItems: 1000
          title: Influence Line
          type: array
        section_modulus_m3:
          anyOf:
          - maximum: 1000.0
            minimum: 1.0e-07
            type: number
          - type: 'null'
          default: null
          description: Stress is the moment over this.
          title: Section Modulus M3
        area_m2:
          anyOf:
          - maximum: 1000.0
            minimum: 1.0e-06
            type: number
          - type: 'null'
          default: null
          description: 'Stress is the force over this: 2/3 · b · h for shear.'
          title: Area M2
        compressed:
          default: false
          description: A positive effect compresses the detail.
          title: Compressed
          type: boolean
        lane_share:
          default: 1
          description: Of a lorry, on this member.
          exclusiveMinimum: 0
          maximum: 2
          title: Lane Share
          type: number
        dynamic_factor:
          default: 1
          description: Models 3 and 4 include one.
          maximum: 3
          minimum: 1
          title: Dynamic Factor
          type: number
        traffic_type:
          default: long
          description: Model 4's mix, by distance.
          enum:
          - long
          - medium
          - local
          title: Traffic Type
          type: string
        traffic_category:
          anyOf:
          - maximum: 4
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          description: DuraTB Table 3-4.
          title: Traffic Category
        lorries_per_year:
          anyOf:
          - maximum: 100000000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: With no number, category or history, the bridge's counts are
            used.
          title: Lorries Per Year
        traffic_history:
          default: []
          items:
            $ref: '#/components/schemas/TrafficCount'
          maxItems: 400
          title: Traffic History
          type: array
        traffic_year:
          anyOf:
          - maximum: 2200
            minimum: 1800
            type: integer
          - type: 'null'
          default: null
          description: The year that growth counts from.
          title: Traffic Year
        growth_percent:
          default: 0
          description: A year.
          maximum: 20
          minimum: -10
          title: Growth Percent
          type: number
        modulus_gpa:
          anyOf:
          - maximum: 300
            minimum: 0.1
            type: number
          - type: 'null'
          default: null
          description: E, for strain gauges. Steel has 210.
          title: Modulus Gpa
        gate_microstrain:
          default: 5
          description: Smaller cycles are noise.
          maximum: 1000
          minimum: 1
          title: Gate Microstrain
          type: number
        zero_microstrain:
          default: 0
          description: What a continuous gauge reads with no traffic.
          maximum: 100000.0
          minimum: -100000.0
          title: Zero Microstrain
          type: number
        stress_factor:
          default: 1
          description: From the gauge to the detail.
          maximum: 10
          minimum: 0.1
          title: Stress Factor
          type: number
        cast_back_reason:
          anyOf:
          - maxLength: 500
            type: string
          - type: 'null'
          default: null
          description: Your reason for applying the measured rate to the time before
            the gauges, in place of the traffic model. Empty keeps the model.
          title: Cast Back Reason
        spectrum:
          default: []
          description: One year's cycles.
          items:
            $ref: '#/components/schemas/SteelBin'
          maxItems: 100000
          title: Spectrum
          type: array
        equivalence:
          anyOf:
          - $ref: '#/components/schemas/Equivalence'
          - type: 'null'
          default: null
          description: 'Steel: in place of a load model.'
      title: SteelLoaded
      type: object
    SteelLoadedRequest:
      additionalProperties: false
      properties:
        detail_category:
          anyOf:
          - type: integer
          - type: 'null'
          default: null
          description: 'Steel: fatigue strength in MPa at 2 million cycles.'
          title: Detail Category
        deck_detail:
          anyOf:
          - type: string
          - type: 'null'
          default: null
          description: 'Steel: a region of EN 1993-2 Table 9.8, in place of the category.'
          enum:
          - plate_at_transverse_weld
          - plate_at_stringer_weld
          - plate_at_stringer_butt_weld
          - stiffener_at_crossbeam
          - stiffener_splice
          - cope_hole_edge
          title: Deck Detail
        stress:
          default: direct
          enum:
          - direct
          - shear
          title: Stress
          type: string
        gamma_mf:
          default: 1.35
          description: 'Steel. Damage tolerant: 1.00 or 1.15. Safe life: 1.15 or 1.35.'
          maximum: 3
          minimum: 1
          title: Gamma Mf
          type: number
        gamma_ff:
          default: 1.0
          description: 'Steel: partial factor on the stress ranges.'
          maximum: 3
          minimum: 1
          title: Gamma Ff
          type: number
        permanent_mpa:
          default: 0
          description: 'Timber: added to the stresses of lorries, gauges and a spectrum.
            Tension is positive.'
          maximum: 5000
          minimum: -5000
          title: Permanent Mpa
          type: number
        load_model:
          anyOf:
          - maximum: 5
            minimum: 3
            type: integer
          - type: 'null'
          default: null
          description: 'EN 1991-2: 3, 4, or 5 for the bridge''s weighed vehicles.'
          title: Load Model
        from_structure:
          anyOf:
          - type: boolean
          - type: 'null'
          default: null
          description: Take the spans, the lane share and the stresses from the member
            of the bridge's model that this component is tied to. It needs a load
            model.
          title: From Structure
        direction:
          default: both
          description: Forward is from the first support. Of both, the worse counts.
          enum:
          - both
          - forward
          - backward
          title: Direction
          type: string
        spans_m:
          default: []
          description: One span, or those of a continuous beam.
          items:
            maximum: 500
            minimum: 0.5
            type: number
          maxItems: 20
          title: Spans M
          type: array
        effect:
          default: moment
          enum:
          - moment
          - shear
          title: Effect
          type: string
        position_m:
          anyOf:
          - minimum: 0
            type: number
          - type: 'null'
          default: null
          description: 'From the first support. Empty: its midspan for moment, the
            support for shear.'
          title: Position M
        influence_line:
          default: []
          description: 'In place of spans: kNm or kN for 1 kN at x.'
          items:
            $ref: '#/components/schemas/Ordinate'
          maxItems: 1000
          title: Influence Line
          type: array
        section_modulus_m3:
          anyOf:
          - maximum: 1000.0
            minimum: 1.0e-07
            type: number
          - type: 'null'
          default: null
          description: Stress is the moment over this.
          title: Section Modulus M3
        area_m2:
          anyOf:
          - maximum: 1000.0
            minimum: 1.0e-06
            type: number
          - type: 'null'
          default: null
          description: 'Stress is the force over this: 2/3 · b · h for shear.'
          title: Area M2
        compressed:
          default: false
          description: A positive effect compresses the detail.
          title: Compressed
          type: boolean
        lane_share:
          default: 1
          description: Of a lorry, on this member.
          exclusiveMinimum: 0
          maximum: 2
          title: Lane Share
          type: number
        dynamic_factor:
          default: 1
          description: Models 3 and 4 include one.
          maximum: 3
          minimum: 1
          title: Dynamic Factor
          type: number
        traffic_type:
          default: long
          description: Model 4's mix, by distance.
          enum:
          - long
          - medium
          - local
          title: Traffic Type
          type: string
        traffic_category:
          anyOf:
          - maximum: 4
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          description: DuraTB Table 3-4.
          title: Traffic Category
        lorries_per_year:
          anyOf:
          - maximum: 100000000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: With no number, category or history, the bridge's counts are
            used.
          title: Lorries Per Year
        traffic_history:
          default: []
          items:
            $ref: '#/components/schemas/TrafficCount'
          maxItems: 400
          title: Traffic History
          type: array
        traffic_year:
          anyOf:
          - maximum: 2200
            minimum: 1800
            type: integer
          - type: 'null'
          default: null
          description: The year that growth counts from.
          title: Traffic Year
        growth_percent:
          default: 0
          description: A year.
          maximum: 20
          minimum: -10
          title: Growth Percent
          type: number
        modulus_gpa:
          anyOf:
          - maximum: 300
            minimum: 0.1
            type: number
          - type: 'null'
          default: null
          description: E, for strain gauges. Steel has 210.
          title: Modulus Gpa
        gate_microstrain:
          default: 5
          description: Smaller cycles are noise.
          maximum: 1000
          minimum: 1
          title: Gate Microstrain
          type: number
        zero_microstrain:
          default: 0
          description: What a continuous gauge reads with no traffic.
          maximum: 100000.0
          minimum: -100000.0
          title: Zero Microstrain
          type: number
        stress_factor:
          default: 1
          description: From the gauge to the detail.
          maximum: 10
          minimum: 0.1
          title: Stress Factor
          type: number
        cast_back_reason:
          anyOf:
          - maxLength: 500
            type: string
          - type: 'null'
          default: null
          description: Your reason for applying the measured rate to the time before
            the gauges, in place of the traffic model. Empty keeps the model.
          title: Cast Back Reason
        spectrum:
          default: []
          description: One year's cycles.
          items:
            $ref: '#/components/schemas/SteelBin'
          maxItems: 100000
          title: Spectrum
          type: array
        equivalence:
          anyOf:
          - $ref: '#/components/schemas/Equivalence'
          - type: 'null'
          default: null
          description: 'Steel: in place of a load model.'
      title: SteelLoaded
      type: object
    SteelSectionRequest:
      additionalProperties: false
      description: Class, strength and stability of a steel I-section, as it remains
        (EN 1993-2).
      properties:
        yield_mpa:
          maximum: 1000
          minimum: 100
          title: Yield Mpa
          type: number
        flange_width_mm:
          maximum: 5000
          minimum: 10
          title: Flange Width Mm
          type: number
        flange_mm:
          description: The thickness of each flange, as built.
          maximum: 300
          minimum: 1
          title: Flange Mm
          type: number
        web_depth_mm:
          description: Between the flanges.
          maximum: 20000
          minimum: 10
          title: Web Depth Mm
          type: number
        web_mm:
          description: The thickness of the web, as built.
          maximum: 300
          minimum: 1
          title: Web Mm
          type: number
        welded:
          default: true
          description: Welded or riveted from plates, and not rolled.
          title: Welded
          type: boolean
        remaining_flange_mm:
          anyOf:
          - maximum: 300
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: What corrosion has left. Approved measurements lower it.
          title: Remaining Flange Mm
        remaining_web_mm:
          anyOf:
          - maximum: 300
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: What corrosion has left. Approved measurements lower it.
          title: Remaining Web Mm
        lateral_length_mm:
          anyOf:
          - maximum: 200000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: 'Between the points that hold it sideways. Empty: held all
            along.'
          title: Lateral Length Mm
        gamma_m0:
          default: 1.0
          maximum: 3
          minimum: 1
          title: Gamma M0
          type: number
        gamma_m1:
          default: 1.1
          maximum: 3
          minimum: 1
          title: Gamma M1
          type: number
        moment_knm:
          default: 0
          description: Design value, bending the depth.
          maximum: 1000000.0
          minimum: -1000000.0
          title: Moment Knm
          type: number
        shear_kn:
          default: 0
          maximum: 1000000.0
          minimum: -1000000.0
          title: Shear Kn
          type: number
        axial_kn:
          default: 0
          description: Tension is positive.
          maximum: 1000000.0
          minimum: -1000000.0
          title: Axial Kn
          type: number
        buckling_length_mm:
          anyOf:
          - maximum: 200000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: In the plane of the web.
          title: Buckling Length Mm
        side_buckling_length_mm:
          anyOf:
          - maximum: 200000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: 'Empty: the longer of the other two lengths.'
          title: Side Buckling Length Mm
        held_against_buckling:
          anyOf:
          - type: boolean
          - type: 'null'
          default: null
          description: A compressed member needs this, or its buckling length.
          title: Held Against Buckling
        buckling_curve:
          default: d
          description: Of a column. Curve d is the lowest.
          enum:
          - a
          - b
          - c
          - d
          title: Buckling Curve
          type: string
        u_frame_kn_per_m:
          anyOf:
          - maximum: 100000000.0
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: The stiffness of each U-frame that holds a chord.
          title: U Frame Kn Per M
        u_frame_spacing_mm:
          anyOf:
          - maximum: 200000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          title: U Frame Spacing Mm
      required:
      - yield_mpa
      - flange_width_mm
      - flange_mm
      - web_depth_mm
      - web_mm
      title: SteelSection
      type: object
    SteelServiceRequest:
      additionalProperties: false
      description: Service stress limits and web breathing of a steel member (EN 1993-2).
      properties:
        yield_mpa:
          maximum: 1000
          minimum: 100
          title: Yield Mpa
          type: number
        gamma_m_ser:
          default: 1.0
          maximum: 3
          minimum: 1
          title: Gamma M Ser
          type: number
        stress_mpa:
          description: Under the characteristic combination.
          maximum: 5000
          minimum: -5000
          title: Stress Mpa
          type: number
        shear_mpa:
          default: 0
          maximum: 5000
          minimum: -5000
          title: Shear Mpa
          type: number
        frequent_range_mpa:
          anyOf:
          - maximum: 5000
            minimum: 0
            type: number
          - type: 'null'
          default: null
          title: Frequent Range Mpa
        traffic:
          default: road
          enum:
          - road
          - rail
          title: Traffic
          type: string
        span_m:
          anyOf:
          - exclusiveMinimum: 0
            maximum: 1000
            type: number
          - type: 'null'
          default: null
          title: Span M
        web_depth_mm:
          anyOf:
          - maximum: 20000
            minimum: 10
            type: number
          - type: 'null'
          default: null
          description: b of the panel.
          title: Web Depth Mm
        web_thickness_mm:
          anyOf:
          - maximum: 200
            minimum: 0.1
            type: number
          - type: 'null'
          default: null
          description: What corrosion has left.
          title: Web Thickness Mm
        frequent_stress_mpa:
          anyOf:
          - maximum: 5000
            minimum: -5000
            type: number
          - type: 'null'
          default: null
          description: In a slender web.
          title: Frequent Stress Mpa
        frequent_shear_mpa:
          anyOf:
          - maximum: 5000
            minimum: -5000
            type: number
          - type: 'null'
          default: null
          title: Frequent Shear Mpa
        k_sigma:
          default: 4
          description: 4 in even compression, 23.9 in pure bending.
          maximum: 200
          minimum: 0.1
          title: K Sigma
          type: number
        k_tau:
          default: 5.34
          description: 5.34 for a long panel.
          maximum: 200
          minimum: 0.1
          title: K Tau
          type: number
      required:
      - yield_mpa
      - stress_mpa
      title: SteelService
      type: object
    Step:
      type: object
      properties:
        symbol:
          type: string
        formula:
          type: string
        value:
          anyOf:
          - {}
          - type: 'null'
        unit:
          type: string
        clause:
          type: string
      required:
      - clause
      - formula
      - symbol
      - unit
      - value
    StockCondition:
      properties:
        years:
          description: The last is the year of the report.
          items:
            $ref: '#/components/schemas/ConditionsOfYear'
          title: Years
          type: array
        materials:
          additionalProperties:
            $ref: '#/components/schemas/Conditions'
          title: Materials
          type: object
        became_poor:
          default: 0
          title: Became Poor
          type: integer
        no_longer_poor:
          default: 0
          title: No Longer Poor
          type: integer
        old_ratings:
          default: 0
          description: From more than six years before the report's year.
          title: Old Ratings
          type: integer
      required:
      - years
      - materials
      title: StockCondition
      type: object
    StockForecast:
      type: object
      properties:
        fitted_at:
          type:
          - string
          - 'null'
          format: date-time
        not_assessed:
          type:
          - string
          - 'null'
        models:
          type: array
          items:
            $ref: '#/components/schemas/MarkovModel'
        rated_bridges:
          type: integer
        years:
          type: array
          items:
            $ref: '#/components/schemas/StockYear'
      required:
      - fitted_at
      - models
      - not_assessed
      - rated_bridges
      - years
    StockYear:
      type: object
      properties:
        year:
          type: integer
        expected_poor:
          type: number
          format: double
        share:
          type: number
          format: double
      required:
      - expected_poor
      - share
      - year
    StrainRecord:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        unit:
          type: string
          readOnly: true
        file_name:
          type: string
          maxLength: 255
        digest:
          type: string
          maxLength: 64
        started_at:
          type: string
          format: date-time
        ended_at:
          type: string
          format: date-time
        dated:
          type: boolean
          description: If not, the times are those of its import.
        samples:
          type: integer
          maximum: 9223372036854775807
          minimum: -9223372036854775808
          format: int64
        stands_for_hours:
          type:
          - number
          - 'null'
          format: double
          title: Stands for (hours)
          description: Set for a triggered record.
        cycles:
          type: number
          format: double
          description: Of 1 µm/m or more, with the residue as half cycles.
        largest_range:
          type: number
          format: double
          description: In the sensor's unit.
        created_at:
          type: string
          format: date-time
          readOnly: true
        sensor:
          type: string
          format: uuid
      required:
      - created_at
      - cycles
      - dated
      - digest
      - ended_at
      - file_name
      - id
      - largest_range
      - samples
      - sensor
      - started_at
      - unit
    StrainReport:
      type: object
      properties:
        accepted:
          type: integer
        duplicates:
          type: integer
        conflicts:
          type: integer
        missing:
          type: integer
        rejected:
          type: integer
        flagged:
          type: integer
        overwritten:
          type: integer
        errors:
          type: array
          items:
            type: object
            additionalProperties: {}
        conflicting:
          type: array
          items:
            type: object
            additionalProperties: {}
        unknown_sensors:
          type: array
          items:
            type: string
        warnings:
          type: array
          items:
            type: string
        kept_as_unread:
          type: boolean
          description: Only for an uplink.
        records:
          type: array
          items:
            type: object
            additionalProperties: {}
      required:
      - accepted
      - conflicting
      - conflicts
      - duplicates
      - errors
      - flagged
      - missing
      - overwritten
      - records
      - rejected
      - unknown_sensors
      - warnings
    StrainSamplesRequest:
      type: object
      properties:
        sensor:
          type: string
          minLength: 1
        rate_hz:
          type: number
          format: double
        values:
          type: array
          items:
            type:
            - number
            - 'null'
            format: double
        start:
          type: string
          format: date-time
        unit:
          type: string
          minLength: 1
        stands_for_hours:
          type: number
          format: double
      required:
      - rate_hz
      - sensor
      - values
    Stretch:
      type: object
      properties:
        first_day:
          type: string
          format: date
        last_day:
          type: string
          format: date
        state:
          type: string
          description: measured, interpolated, modelled, leaking, unwatched or assumed.
        protected:
          type: boolean
        sources:
          type: array
          items:
            type: string
          description: Sensors and pins.
        measured_days:
          type: integer
        modelled_days:
          type: integer
        dose_days:
          type: number
          format: double
          description: What the stretch adds to the design dose.
      required:
      - dose_days
      - first_day
      - last_day
      - measured_days
      - modelled_days
      - protected
      - sources
      - state
    Subscription:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        user:
          type:
          - string
          - 'null'
        active:
          type: boolean
        severity:
          enum:
          - warning
          - critical
          type: string
          description: |-
            * `warning` - Warning
            * `critical` - Critical
          x-spec-enum-id: eb2a007069bad0df
          title: From severity
        kinds:
          type: array
          items:
            enum:
            - critical_finding
            - capacity
            - posting
            - poor_condition
            - moisture
            - suspected_leak
            - threshold
            - fatigue
            - prestress
            - damage_dropped
            - life_expiry
            - inspection_due
            - sensor_silent
            - sensor_stuck
            - low_battery
            type: string
            description: |-
              * `critical_finding` - Critical finding
              * `capacity` - Capacity
              * `posting` - Load posting
              * `poor_condition` - Poor condition
              * `moisture` - Moisture
              * `suspected_leak` - Suspected leak
              * `threshold` - Threshold
              * `fatigue` - Fatigue
              * `prestress` - Low pre-stress
              * `damage_dropped` - Damage dropped
              * `life_expiry` - Decay
              * `inspection_due` - Inspection due
              * `sensor_silent` - Silent sensor
              * `sensor_stuck` - Stuck sensor
              * `low_battery` - Low battery
            x-spec-enum-id: d60ca07c54aa8181
          description: None means all.
        address:
          description: For a mailbox that is not a person's.
          anyOf:
          - type: string
            format: email
            maxLength: 254
          - type: string
            maxLength: 0
        immediate:
          type: boolean
          description: A mail when an alert opens or escalates.
        daily_digest:
          type: boolean
          description: The open alerts, each morning.
        digest_sent_on:
          type:
          - string
          - 'null'
          format: date
          readOnly: true
        bridge:
          type:
          - string
          - 'null'
          format: uuid
          description: Empty means all.
      required:
      - digest_sent_on
      - id
    SubscriptionRequest:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        user:
          type:
          - string
          - 'null'
        active:
          type: boolean
        severity:
          enum:
          - warning
          - critical
          type: string
          description: |-
            * `warning` - Warning
            * `critical` - Critical
          x-spec-enum-id: eb2a007069bad0df
          title: From severity
        kinds:
          type: array
          items:
            enum:
            - critical_finding
            - capacity
            - posting
            - poor_condition
            - moisture
            - suspected_leak
            - threshold
            - fatigue
            - prestress
            - damage_dropped
            - life_expiry
            - inspection_due
            - sensor_silent
            - sensor_stuck
            - low_battery
            type: string
            description: |-
              * `critical_finding` - Critical finding
              * `capacity` - Capacity
              * `posting` - Load posting
              * `poor_condition` - Poor condition
              * `moisture` - Moisture
              * `suspected_leak` - Suspected leak
              * `threshold` - Threshold
              * `fatigue` - Fatigue
              * `prestress` - Low pre-stress
              * `damage_dropped` - Damage dropped
              * `life_expiry` - Decay
              * `inspection_due` - Inspection due
              * `sensor_silent` - Silent sensor
              * `sensor_stuck` - Stuck sensor
              * `low_battery` - Low battery
            x-spec-enum-id: d60ca07c54aa8181
          description: None means all.
        address:
          description: For a mailbox that is not a person's.
          anyOf:
          - type: string
            format: email
            maxLength: 254
          - type: string
            maxLength: 0
        immediate:
          type: boolean
          description: A mail when an alert opens or escalates.
        daily_digest:
          type: boolean
          description: The open alerts, each morning.
        bridge:
          type:
          - string
          - 'null'
          format: uuid
          description: Empty means all.
    Support:
      additionalProperties: false
      properties:
        node:
          maximum: 20000
          minimum: 0
          title: Node
          type: integer
        holds:
          items:
            enum:
            - x
            - y
            - rotation
            type: string
          maxItems: 3
          minItems: 1
          title: Holds
          type: array
      required:
      - node
      - holds
      title: Support
      type: object
    TaperedBeamRequest:
      additionalProperties: false
      description: A section of a beam with one edge cut at an angle to the grain
        (EN 1995-1-1 6.4.2).
      properties:
        strength_class:
          anyOf:
          - maxLength: 40
            type: string
          - type: 'null'
          default: null
          examples:
          - C16
          - C18
          - C24
          - C30
          - C35
          - GL24h
          - GL28h
          - GL30h
          - GL32h
          - GL24c
          - GL28c
          - GL30c
          - GL32c
          title: Strength Class
        properties:
          anyOf:
          - $ref: '#/components/schemas/Properties'
          - type: 'null'
          default: null
          description: For LVL, or another class.
        service_class:
          maximum: 3
          minimum: 1
          title: Service Class
          type: integer
        load_duration:
          default: short
          description: Traffic is short-term.
          enum:
          - permanent
          - long
          - medium
          - short
          - instantaneous
          title: Load Duration
          type: string
        gamma_m:
          anyOf:
          - maximum: 3
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: 'Empty: by EN 1995-2 Table 2.1.'
          title: Gamma M
        lost_width_mm:
          default: 0
          description: Decayed. Approved measurements raise it.
          maximum: 20000
          minimum: 0
          title: Lost Width Mm
          type: number
        lost_depth_mm:
          default: 0
          description: Decayed. Approved measurements raise it.
          maximum: 20000
          minimum: 0
          title: Lost Depth Mm
          type: number
        width_mm:
          maximum: 20000
          minimum: 0
          title: Width Mm
          type: number
        depth_mm:
          maximum: 20000
          minimum: 0
          title: Depth Mm
          type: number
        k_cr:
          anyOf:
          - maximum: 1
            minimum: 0.1
            type: number
          - type: 'null'
          default: null
          description: 'Empty: 0.67, or 1 for LVL.'
          title: K Cr
        k_sys:
          default: 1
          description: System strength.
          maximum: 1.2
          minimum: 1
          title: K Sys
          type: number
        lateral_length_mm:
          anyOf:
          - maximum: 200000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: 'Effective, for lateral buckling. Empty: held sideways.'
          title: Lateral Length Mm
        bearing_length_mm:
          anyOf:
          - maximum: 200000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          title: Bearing Length Mm
        bearing_spread_mm:
          default: 30
          description: Up to 30 on each side where the member goes on.
          maximum: 60
          minimum: 0
          title: Bearing Spread Mm
          type: number
        k_c90:
          default: 1
          maximum: 1.75
          minimum: 1
          title: K C90
          type: number
        moment_knm:
          default: 0
          description: Design value, bending the depth.
          maximum: 1000000.0
          minimum: -1000000.0
          title: Moment Knm
          type: number
        shear_kn:
          default: 0
          maximum: 1000000.0
          minimum: -1000000.0
          title: Shear Kn
          type: number
        axial_kn:
          default: 0
          description: Tension is positive.
          maximum: 1000000.0
          minimum: -1000000.0
          title: Axial Kn
          type: number
        side_moment_knm:
          default: 0
          description: Bending the width.
          maximum: 1000000.0
          minimum: -1000000.0
          title: Side Moment Knm
          type: number
        bearing_kn:
          default: 0
          maximum: 1000000.0
          minimum: 0
          title: Bearing Kn
          type: number
        buckling_length_mm:
          anyOf:
          - maximum: 200000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: In the plane of the depth.
          title: Buckling Length Mm
        side_buckling_length_mm:
          anyOf:
          - maximum: 200000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: 'Empty: the same.'
          title: Side Buckling Length Mm
        held_against_buckling:
          anyOf:
          - type: boolean
          - type: 'null'
          default: null
          description: A compressed member needs this, or its buckling length.
          title: Held Against Buckling
        length_mm:
          anyOf:
          - maximum: 200000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: 'LVL in tension: the member''s length.'
          title: Length Mm
        lost_width_opposite_mm:
          anyOf:
          - maximum: 20000
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: 'The part of that loss which is on the opposite face. Empty:
            all is on one face.'
          title: Lost Width Opposite Mm
        lost_depth_opposite_mm:
          anyOf:
          - maximum: 20000
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: 'The part of that loss which is on the opposite face. Empty:
            all is on one face.'
          title: Lost Depth Opposite Mm
        f_t90_mpa:
          anyOf:
          - maximum: 5
            minimum: 0.05
            type: number
          - type: 'null'
          default: null
          description: Tension across the grain. LVL needs its declared value.
          title: F T90 Mpa
        taper_deg:
          description: Between the cut edge and the grain.
          maximum: 30
          minimum: 0
          title: Taper Deg
          type: number
        cut_edge:
          default: tension
          enum:
          - tension
          - compression
          title: Cut Edge
          type: string
      required:
      - service_class
      - width_mm
      - depth_mm
      - taper_deg
      title: TaperedBeam
      type: object
    TemplateChoiceRequest:
      type: object
      description: Read-only fields may be sent back, so that a client can PUT what
        it got.
      properties:
        template:
          enum:
          - stress_laminated_deck
          - glulam_beam
          - truss
          - arch
          - timber_concrete
          - treated_timber
          - steel_girder
          type: string
          x-spec-enum-id: c9abae582ee6234e
          description: |-
            Left out: the one that fits each bridge.

            * `stress_laminated_deck` - stress_laminated_deck
            * `glulam_beam` - glulam_beam
            * `truss` - truss
            * `arch` - arch
            * `timber_concrete` - timber_concrete
            * `treated_timber` - treated_timber
            * `steel_girder` - steel_girder
    TemplateReport:
      type: object
      properties:
        bridges:
          type: integer
        created:
          type: integer
        without_template:
          type: integer
      required:
      - bridges
      - created
      - without_template
    TimberBeamRequest:
      additionalProperties: false
      description: 'Load rating of a timber beam: as built, as inspected, and the
        heaviest vehicle it carries.'
      properties:
        strength_class:
          anyOf:
          - maxLength: 40
            type: string
          - type: 'null'
          default: null
          examples:
          - C16
          - C18
          - C24
          - C30
          - C35
          - GL24h
          - GL28h
          - GL30h
          - GL32h
          - GL24c
          - GL28c
          - GL30c
          - GL32c
          title: Strength Class
        properties:
          anyOf:
          - $ref: '#/components/schemas/Properties'
          - type: 'null'
          default: null
          description: For LVL, or another class.
        service_class:
          maximum: 3
          minimum: 1
          title: Service Class
          type: integer
        load_duration:
          default: short
          description: Traffic is short-term.
          enum:
          - permanent
          - long
          - medium
          - short
          - instantaneous
          title: Load Duration
          type: string
        gamma_m:
          anyOf:
          - maximum: 3
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: 'Empty: by EN 1995-2 Table 2.1.'
          title: Gamma M
        lost_width_mm:
          default: 0
          description: Decayed. Approved measurements raise it.
          maximum: 20000
          minimum: 0
          title: Lost Width Mm
          type: number
        lost_depth_mm:
          default: 0
          description: Decayed. Approved measurements raise it.
          maximum: 20000
          minimum: 0
          title: Lost Depth Mm
          type: number
        width_mm:
          maximum: 20000
          minimum: 0
          title: Width Mm
          type: number
        depth_mm:
          maximum: 20000
          minimum: 0
          title: Depth Mm
          type: number
        k_cr:
          anyOf:
          - maximum: 1
            minimum: 0.1
            type: number
          - type: 'null'
          default: null
          description: 'Empty: 0.67, or 1 for LVL.'
          title: K Cr
        k_sys:
          default: 1
          description: System strength.
          maximum: 1.2
          minimum: 1
          title: K Sys
          type: number
        lateral_length_mm:
          anyOf:
          - maximum: 200000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: 'Effective, for lateral buckling. Empty: held sideways.'
          title: Lateral Length Mm
        bearing_length_mm:
          anyOf:
          - maximum: 200000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          title: Bearing Length Mm
        bearing_spread_mm:
          default: 30
          description: Up to 30 on each side where the member goes on.
          maximum: 60
          minimum: 0
          title: Bearing Spread Mm
          type: number
        k_c90:
          default: 1
          maximum: 1.75
          minimum: 1
          title: K C90
          type: number
        spans_m:
          default: []
          description: One span, or those of a continuous beam.
          items:
            maximum: 200
            minimum: 0.5
            type: number
          maxItems: 10
          title: Spans M
          type: array
        permanent_kn_per_m:
          default: 0
          description: Deck and surfacing. The beam's own weight is added.
          maximum: 10000.0
          minimum: 0
          title: Permanent Kn Per M
          type: number
        variable_kn_per_m:
          default: 0
          description: A crowd or a lane load, placed where it is worst.
          maximum: 10000.0
          minimum: 0
          title: Variable Kn Per M
          type: number
        axle_loads_kn:
          default: []
          items:
            maximum: 2000
            minimum: 0.1
            type: number
          maxItems: 20
          title: Axle Loads Kn
          type: array
        axle_spacings_m:
          default: []
          items:
            maximum: 50
            minimum: 0.1
            type: number
          maxItems: 19
          title: Axle Spacings M
          type: array
        lane_share:
          default: 1
          description: Of each axle, on this member.
          maximum: 2
          minimum: 0.01
          title: Lane Share
          type: number
        dynamic_factor:
          anyOf:
          - maximum: 3
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: A vehicle needs one.
          title: Dynamic Factor
        gamma_g:
          default: 1.35
          maximum: 3
          minimum: 1
          title: Gamma G
          type: number
        gamma_q:
          default: 1.35
          maximum: 3
          minimum: 1
          title: Gamma Q
          type: number
        deflection_ratio:
          default: 400
          description: Span over the deflection from traffic.
          maximum: 1000
          minimum: 100
          title: Deflection Ratio
          type: number
        final_deflection_ratio:
          default: 150
          description: The same with permanent load and creep.
          maximum: 1000
          minimum: 50
          title: Final Deflection Ratio
          type: number
      required:
      - service_class
      - width_mm
      - depth_mm
      title: TimberBeam
      type: object
    TimberBin:
      additionalProperties: false
      properties:
        max_mpa:
          maximum: 5000
          minimum: -5000
          title: Max Mpa
          type: number
        min_mpa:
          maximum: 5000
          minimum: -5000
          title: Min Mpa
          type: number
        cycles:
          maximum: 1000000000000000.0
          minimum: 0
          title: Cycles
          type: number
      required:
      - max_mpa
      - min_mpa
      - cycles
      title: TimberBin
      type: object
    TimberConcreteRatingRequest:
      additionalProperties: false
      description: Rating factor, posting and permit of a bridge of timber girders
        that act with their slab.
      properties:
        carriageway_m:
          description: Between the kerbs. On a footbridge, the width to walk on.
          maximum: 30
          minimum: 0.5
          title: Carriageway M
          type: number
        footway_left_m:
          default: 0
          maximum: 6
          minimum: 0
          title: Footway Left M
          type: number
        footway_right_m:
          default: 0
          maximum: 6
          minimum: 0
          title: Footway Right M
          type: number
        use:
          default: road
          enum:
          - road
          - footbridge
          title: Use
          type: string
        service_vehicle:
          default: true
          description: 'Footbridges: false if none can get on.'
          title: Service Vehicle
          type: boolean
        skew_deg:
          default: 0
          description: 0 is square. At most 20.
          maximum: 90
          minimum: -90
          title: Skew Deg
          type: number
        factors:
          $ref: '#/components/schemas/NationalFactors'
          default:
            gamma_g: 1.35
            gamma_q: 1.35
            alpha_tandem_1: 1.0
            alpha_tandem_2: 1.0
            alpha_tandem_3: 1.0
            alpha_distributed_1: 1.0
            alpha_distributed_2: 1.0
            alpha_distributed_rest: 1.0
            beta_axle: 1.0
            dynamic_factor: null
            gamma_m_timber: null
            k_cr: null
            gamma_m0: 1.0
            gamma_m1: 1.1
        legal_vehicles:
          default: []
          description: 'For the posting. Empty: fatigue load model 4''s five.'
          items:
            $ref: '#/components/schemas/Vehicle'
          maxItems: 30
          title: Legal Vehicles
          type: array
        special_vehicles:
          default: []
          description: Each gets a rating factor, among frequent traffic.
          items:
            $ref: '#/components/schemas/Vehicle'
          maxItems: 30
          title: Special Vehicles
          type: array
        states:
          default: []
          items:
            $ref: '#/components/schemas/MemberState'
          maxItems: 1000
          title: States
          type: array
        vehicle:
          anyOf:
          - $ref: '#/components/schemas/Vehicle'
          - type: 'null'
          default: null
          description: A vehicle that asks for a permit.
        spans_m:
          description: One span, or those of continuous girders.
          items:
            maximum: 200
            minimum: 0.5
            type: number
          maxItems: 10
          minItems: 1
          title: Spans M
          type: array
        girders:
          description: How many. Girder 1 is on the left.
          maximum: 40
          minimum: 1
          title: Girders
          type: integer
        spacing_m:
          description: Between the girders' centres.
          maximum: 15
          minimum: 0.05
          title: Spacing M
          type: number
        deck_stiffness_knm2_per_m:
          anyOf:
          - maximum: 1.0e+18
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: 'EI across the bridge. Empty: the lever rule.'
          title: Deck Stiffness Knm2 Per M
        deck_width_m:
          anyOf:
          - maximum: 45
            minimum: 0.5
            type: number
          - type: 'null'
          default: null
          description: From edge to edge, to check that the girders fit.
          title: Deck Width M
        permanent_kn_per_m:
          description: On each girder, with its own weight.
          maximum: 10000.0
          minimum: 0
          title: Permanent Kn Per M
          type: number
        edge_kn_per_m:
          default: 0
          description: More on each outer girder, such as a parapet.
          maximum: 1000.0
          minimum: 0
          title: Edge Kn Per M
          type: number
        lrfr:
          anyOf:
          - $ref: '#/components/schemas/Lrfr'
          - type: 'null'
          default: null
          description: Also rate by AASHTO, on entered resistances.
        strength_class:
          anyOf:
          - maxLength: 40
            type: string
          - type: 'null'
          default: null
          examples:
          - C16
          - C18
          - C24
          - C30
          - C35
          - GL24h
          - GL28h
          - GL30h
          - GL32h
          - GL24c
          - GL28c
          - GL30c
          - GL32c
          title: Strength Class
        properties:
          anyOf:
          - $ref: '#/components/schemas/Properties'
          - type: 'null'
          default: null
          description: For LVL, or another class.
        service_class:
          maximum: 3
          minimum: 1
          title: Service Class
          type: integer
        width_mm:
          description: Of each girder, as built.
          maximum: 5000
          minimum: 10
          title: Width Mm
          type: number
        depth_mm:
          description: Of each girder, as built.
          maximum: 5000
          minimum: 10
          title: Depth Mm
          type: number
        lateral_length_mm:
          anyOf:
          - maximum: 200000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: 'Effective, for lateral buckling. Empty: held sideways.'
          title: Lateral Length Mm
        bearing_length_mm:
          anyOf:
          - maximum: 200000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: 'Empty: bearing is not checked.'
          title: Bearing Length Mm
        k_c90:
          default: 1
          description: For bearing.
          maximum: 1.75
          minimum: 1
          title: K C90
          type: number
        remaining:
          default: []
          description: Girders that have decayed. Approved measurements add to it.
          items:
            $ref: '#/components/schemas/Remaining'
          maxItems: 200
          title: Remaining
          type: array
        slab_width_mm:
          description: Effective, by EN 1995-2 (5.2).
          maximum: 20000
          minimum: 50
          title: Slab Width Mm
          type: number
        slab_depth_mm:
          maximum: 1000
          minimum: 20
          title: Slab Depth Mm
          type: number
        concrete_modulus_mpa:
          maximum: 60000
          minimum: 5000
          title: Concrete Modulus Mpa
          type: number
        slip_modulus_n_per_mm2:
          description: K / s, as used. For strength, K is two thirds of K_ser.
          maximum: 1000000000000000.0
          minimum: 0
          title: Slip Modulus N Per Mm2
          type: number
        interlayer_mm:
          default: 0
          description: Formwork between the two.
          maximum: 200
          minimum: 0
          title: Interlayer Mm
          type: number
        concrete_creep:
          default: 2.5
          description: φ, for the final stiffness.
          maximum: 6
          minimum: 0
          title: Concrete Creep
          type: number
        shored:
          anyOf:
          - type: boolean
          - type: 'null'
          default: null
          description: 'Propped until the slab had set. Empty: the worse of the two
            counts.'
          title: Shored
        concrete_strength_mpa:
          anyOf:
          - maximum: 100
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: f_cd.
          title: Concrete Strength Mpa
        connectors:
          default: dowels
          enum:
          - dowels
          - grooves
          title: Connectors
          type: string
        connector_resistance_kn_per_m:
          anyOf:
          - exclusiveMinimum: 0
            maximum: 100000.0
            type: number
          - type: 'null'
          default: null
          description: Design value at the support, with no rope effect.
          title: Connector Resistance Kn Per M
        uplift_resistance_kn_per_m:
          anyOf:
          - exclusiveMinimum: 0
            maximum: 100000.0
            type: number
          - type: 'null'
          default: null
          description: Of what holds the slab down in grooves.
          title: Uplift Resistance Kn Per M
      required:
      - carriageway_m
      - spans_m
      - girders
      - spacing_m
      - permanent_kn_per_m
      - service_class
      - width_mm
      - depth_mm
      - slab_width_mm
      - slab_depth_mm
      - concrete_modulus_mpa
      - slip_modulus_n_per_mm2
      title: TimberConcreteRating
      type: object
    TimberConcreteRequest:
      additionalProperties: false
      description: A timber beam that acts with a concrete slab, new and after creep
        (EN 1995-1-1 Annex B).
      properties:
        strength_class:
          anyOf:
          - maxLength: 40
            type: string
          - type: 'null'
          default: null
          examples:
          - C16
          - C18
          - C24
          - C30
          - C35
          - GL24h
          - GL28h
          - GL30h
          - GL32h
          - GL24c
          - GL28c
          - GL30c
          - GL32c
          title: Strength Class
        properties:
          anyOf:
          - $ref: '#/components/schemas/Properties'
          - type: 'null'
          default: null
          description: For LVL, or another class.
        service_class:
          maximum: 3
          minimum: 1
          title: Service Class
          type: integer
        load_duration:
          default: short
          description: Traffic is short-term.
          enum:
          - permanent
          - long
          - medium
          - short
          - instantaneous
          title: Load Duration
          type: string
        gamma_m:
          anyOf:
          - maximum: 3
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: 'Empty: by EN 1995-2 Table 2.1.'
          title: Gamma M
        lost_width_mm:
          default: 0
          description: Decayed. Approved measurements raise it.
          maximum: 20000
          minimum: 0
          title: Lost Width Mm
          type: number
        lost_depth_mm:
          default: 0
          description: Decayed. Approved measurements raise it.
          maximum: 20000
          minimum: 0
          title: Lost Depth Mm
          type: number
        width_mm:
          maximum: 5000
          minimum: 1
          title: Width Mm
          type: number
        depth_mm:
          maximum: 5000
          minimum: 1
          title: Depth Mm
          type: number
        k_cr:
          anyOf:
          - maximum: 1
            minimum: 0.1
            type: number
          - type: 'null'
          default: null
          description: 'Empty: 0.67, or 1 for LVL.'
          title: K Cr
        k_sys:
          default: 1
          description: System strength.
          maximum: 1.2
          minimum: 1
          title: K Sys
          type: number
        lateral_length_mm:
          anyOf:
          - maximum: 200000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: 'Effective, for lateral buckling. Empty: held sideways.'
          title: Lateral Length Mm
        bearing_length_mm:
          anyOf:
          - maximum: 200000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          title: Bearing Length Mm
        bearing_spread_mm:
          default: 30
          description: Up to 30 on each side where the member goes on.
          maximum: 60
          minimum: 0
          title: Bearing Spread Mm
          type: number
        k_c90:
          default: 1
          maximum: 1.75
          minimum: 1
          title: K C90
          type: number
        slab_width_mm:
          description: Effective, by EN 1995-2 (5.2).
          maximum: 20000
          minimum: 50
          title: Slab Width Mm
          type: number
        slab_depth_mm:
          maximum: 1000
          minimum: 20
          title: Slab Depth Mm
          type: number
        concrete_modulus_mpa:
          maximum: 60000
          minimum: 5000
          title: Concrete Modulus Mpa
          type: number
        slip_modulus_n_per_mm2:
          description: K / s, as used. For strength, K is two thirds of K_ser.
          maximum: 1000000000000000.0
          minimum: 0
          title: Slip Modulus N Per Mm2
          type: number
        interlayer_mm:
          default: 0
          description: Formwork between the two.
          maximum: 200
          minimum: 0
          title: Interlayer Mm
          type: number
        concrete_creep:
          default: 2.5
          description: φ, for the final stiffness.
          maximum: 6
          minimum: 0
          title: Concrete Creep
          type: number
        shored:
          anyOf:
          - type: boolean
          - type: 'null'
          default: null
          description: 'Propped until the slab had set. Empty: the worse of the two
            counts.'
          title: Shored
        concrete_strength_mpa:
          anyOf:
          - maximum: 100
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: f_cd.
          title: Concrete Strength Mpa
        connectors:
          default: dowels
          enum:
          - dowels
          - grooves
          title: Connectors
          type: string
        connector_resistance_kn_per_m:
          anyOf:
          - exclusiveMinimum: 0
            maximum: 100000.0
            type: number
          - type: 'null'
          default: null
          description: Design value at the support, with no rope effect.
          title: Connector Resistance Kn Per M
        uplift_resistance_kn_per_m:
          anyOf:
          - exclusiveMinimum: 0
            maximum: 100000.0
            type: number
          - type: 'null'
          default: null
          description: Of what holds the slab down in grooves.
          title: Uplift Resistance Kn Per M
        span_m:
          description: In a continuous girder, 0.8 of its span.
          maximum: 100
          minimum: 1
          title: Span M
          type: number
        lost_top_mm:
          default: 0
          description: The part of the lost depth that held the connectors.
          maximum: 20000
          minimum: 0
          title: Lost Top Mm
          type: number
        moment_knm:
          default: 0
          description: Design value, own weight included. Hogging is negative.
          maximum: 1000000.0
          minimum: -1000000.0
          title: Moment Knm
          type: number
        shear_kn:
          default: 0
          maximum: 1000000.0
          minimum: -1000000.0
          title: Shear Kn
          type: number
        axle_moment_knm:
          anyOf:
          - maximum: 100000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: 'The part of the moment that is from axles. Empty: all but
            own weight.'
          title: Axle Moment Knm
        gamma_g:
          default: 1.35
          maximum: 3
          minimum: 1
          title: Gamma G
          type: number
      required:
      - service_class
      - width_mm
      - depth_mm
      - slab_width_mm
      - slab_depth_mm
      - concrete_modulus_mpa
      - slip_modulus_n_per_mm2
      - span_m
      title: TimberConcrete
      type: object
    TimberFatigueCheckRequest:
      additionalProperties: false
      description: The κ screen and the k_fat check of timber at one stress range
        (EN 1995-2 Annex A).
      properties:
        action:
          enum:
          - compression
          - bending_tension
          - shear
          - dowels
          - nails
          title: Action
          type: string
        strength_mpa:
          description: 'Timber: characteristic strength f_k.'
          maximum: 5000
          minimum: 0.01
          title: Strength Mpa
          type: number
        beta:
          default: 3
          description: 'Timber: 3 with substantial consequences, else 1.'
          maximum: 3
          minimum: 1
          title: Beta
          type: number
        gamma_m_fat:
          default: 1.0
          description: 'Timber: partial factor.'
          maximum: 3
          minimum: 1
          title: Gamma M Fat
          type: number
        max_mpa:
          description: With the permanent stress.
          maximum: 5000
          minimum: -5000
          title: Max Mpa
          type: number
        min_mpa:
          maximum: 5000
          minimum: -5000
          title: Min Mpa
          type: number
        lorries_per_year:
          anyOf:
          - maximum: 100000000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: N_obs.
          title: Lorries Per Year
        daily_traffic:
          anyOf:
          - maximum: 10000000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: In place of N_obs.
          title: Daily Traffic
        heavy_traffic_percent:
          anyOf:
          - maximum: 100
            minimum: 0
            type: number
          - type: 'null'
          default: null
          title: Heavy Traffic Percent
        design_life_years:
          default: 100
          maximum: 1000
          minimum: 1
          title: Design Life Years
          type: number
      required:
      - action
      - strength_mpa
      - max_mpa
      - min_mpa
      title: TimberFatigueCheck
      type: object
    TimberFatigueRequest:
      additionalProperties: false
      description: Miner sum of a timber member or joint (EN 1995-2 Annex A).
      properties:
        action:
          enum:
          - compression
          - bending_tension
          - shear
          - dowels
          - nails
          title: Action
          type: string
        strength_mpa:
          description: 'Timber: characteristic strength f_k.'
          maximum: 5000
          minimum: 0.01
          title: Strength Mpa
          type: number
        beta:
          default: 3
          description: 'Timber: 3 with substantial consequences, else 1.'
          maximum: 3
          minimum: 1
          title: Beta
          type: number
        gamma_m_fat:
          default: 1.0
          description: 'Timber: partial factor.'
          maximum: 3
          minimum: 1
          title: Gamma M Fat
          type: number
        spectrum:
          description: Stresses include the permanent stress.
          items:
            $ref: '#/components/schemas/TimberBin'
          maxItems: 100000
          title: Spectrum
          type: array
      required:
      - action
      - strength_mpa
      - spectrum
      title: TimberFatigue
      type: object
    TimberFireRequest:
      additionalProperties: false
      description: A timber section after a standard fire, under the actions in that
        fire (EN 1995-1-2).
      properties:
        strength_class:
          anyOf:
          - maxLength: 40
            type: string
          - type: 'null'
          default: null
          examples:
          - C16
          - C18
          - C24
          - C30
          - C35
          - GL24h
          - GL28h
          - GL30h
          - GL32h
          - GL24c
          - GL28c
          - GL30c
          - GL32c
          title: Strength Class
        properties:
          anyOf:
          - $ref: '#/components/schemas/Properties'
          - type: 'null'
          default: null
          description: For LVL, or another class.
        service_class:
          maximum: 3
          minimum: 1
          title: Service Class
          type: integer
        load_duration:
          default: short
          description: Traffic is short-term.
          enum:
          - permanent
          - long
          - medium
          - short
          - instantaneous
          title: Load Duration
          type: string
        gamma_m:
          anyOf:
          - maximum: 3
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: 'Empty: by EN 1995-2 Table 2.1.'
          title: Gamma M
        lost_width_mm:
          default: 0
          description: Decayed. Approved measurements raise it.
          maximum: 20000
          minimum: 0
          title: Lost Width Mm
          type: number
        lost_depth_mm:
          default: 0
          description: Decayed. Approved measurements raise it.
          maximum: 20000
          minimum: 0
          title: Lost Depth Mm
          type: number
        width_mm:
          maximum: 20000
          minimum: 0
          title: Width Mm
          type: number
        depth_mm:
          maximum: 20000
          minimum: 0
          title: Depth Mm
          type: number
        k_cr:
          anyOf:
          - maximum: 1
            minimum: 0.1
            type: number
          - type: 'null'
          default: null
          description: 'Empty: 0.67, or 1 for LVL.'
          title: K Cr
        k_sys:
          default: 1
          description: System strength.
          maximum: 1.2
          minimum: 1
          title: K Sys
          type: number
        lateral_length_mm:
          anyOf:
          - maximum: 200000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: 'Effective, for lateral buckling. Empty: held sideways.'
          title: Lateral Length Mm
        bearing_length_mm:
          anyOf:
          - maximum: 200000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          title: Bearing Length Mm
        bearing_spread_mm:
          default: 30
          description: Up to 30 on each side where the member goes on.
          maximum: 60
          minimum: 0
          title: Bearing Spread Mm
          type: number
        k_c90:
          default: 1
          maximum: 1.75
          minimum: 1
          title: K C90
          type: number
        moment_knm:
          default: 0
          description: Design value, bending the depth.
          maximum: 1000000.0
          minimum: -1000000.0
          title: Moment Knm
          type: number
        shear_kn:
          default: 0
          maximum: 1000000.0
          minimum: -1000000.0
          title: Shear Kn
          type: number
        axial_kn:
          default: 0
          description: Tension is positive.
          maximum: 1000000.0
          minimum: -1000000.0
          title: Axial Kn
          type: number
        side_moment_knm:
          default: 0
          description: Bending the width.
          maximum: 1000000.0
          minimum: -1000000.0
          title: Side Moment Knm
          type: number
        bearing_kn:
          default: 0
          maximum: 1000000.0
          minimum: 0
          title: Bearing Kn
          type: number
        buckling_length_mm:
          anyOf:
          - maximum: 200000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: In the plane of the depth.
          title: Buckling Length Mm
        side_buckling_length_mm:
          anyOf:
          - maximum: 200000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: 'Empty: the same.'
          title: Side Buckling Length Mm
        held_against_buckling:
          anyOf:
          - type: boolean
          - type: 'null'
          default: null
          description: A compressed member needs this, or its buckling length.
          title: Held Against Buckling
        length_mm:
          anyOf:
          - maximum: 200000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: 'LVL in tension: the member''s length.'
          title: Length Mm
        lost_width_opposite_mm:
          anyOf:
          - maximum: 20000
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: 'The part of that loss which is on the opposite face. Empty:
            all is on one face.'
          title: Lost Width Opposite Mm
        lost_depth_opposite_mm:
          anyOf:
          - maximum: 20000
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: 'The part of that loss which is on the opposite face. Empty:
            all is on one face.'
          title: Lost Depth Opposite Mm
        fire_minutes:
          maximum: 240
          minimum: 1
          title: Fire Minutes
          type: number
        exposed_sides:
          default: 3
          description: Three where a deck shields the top.
          maximum: 4
          minimum: 3
          title: Exposed Sides
          type: integer
      required:
      - service_class
      - width_mm
      - depth_mm
      - fire_minutes
      title: TimberFire
      type: object
    TimberJointRequest:
      additionalProperties: false
      description: Bolts or dowels that join timber to timber (EN 1995-1-1 8.2.2).
      properties:
        strength_class:
          anyOf:
          - maxLength: 40
            type: string
          - type: 'null'
          default: null
          examples:
          - C16
          - C18
          - C24
          - C30
          - C35
          - GL24h
          - GL28h
          - GL30h
          - GL32h
          - GL24c
          - GL28c
          - GL30c
          - GL32c
          title: Strength Class
        properties:
          anyOf:
          - $ref: '#/components/schemas/Properties'
          - type: 'null'
          default: null
          description: For LVL, or another class.
        service_class:
          maximum: 3
          minimum: 1
          title: Service Class
          type: integer
        load_duration:
          default: short
          description: Traffic is short-term.
          enum:
          - permanent
          - long
          - medium
          - short
          - instantaneous
          title: Load Duration
          type: string
        gamma_m:
          anyOf:
          - maximum: 3
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: 'Empty: by EN 1995-2 Table 2.1.'
          title: Gamma M
        shear_planes:
          default: 2
          description: Two for a member between two others.
          maximum: 2
          minimum: 1
          title: Shear Planes
          type: integer
        outer_mm:
          description: 't_1: each outer member, or that under the head.'
          maximum: 5000
          minimum: 1
          title: Outer Mm
          type: number
        inner_mm:
          description: 't_2: the middle member, or the fastener''s reach into the
            second.'
          maximum: 5000
          minimum: 1
          title: Inner Mm
          type: number
        member:
          default: inner
          description: Which of them this component is. The layout and the loss are
            its.
          enum:
          - inner
          - outer
          title: Member
          type: string
        other_angle_deg:
          default: 0
          description: Between force and grain in the other member.
          maximum: 90
          minimum: 0
          title: Other Angle Deg
          type: number
        other_density_kg_per_m3:
          anyOf:
          - maximum: 1500
            minimum: 100
            type: number
          - type: 'null'
          default: null
          description: 'ρ_k. Empty: the same.'
          title: Other Density Kg Per M3
        lost_width_mm:
          default: 0
          description: Decayed. It is taken off this member's thickness.
          maximum: 20000
          minimum: 0
          title: Lost Width Mm
          type: number
        lost_depth_mm:
          anyOf:
          - maximum: 20000
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Decayed. It takes out rows.
          title: Lost Depth Mm
        lost_depth_opposite_mm:
          anyOf:
          - maximum: 20000
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: 'The part of that loss which is on the opposite face. Empty:
            all is on one face.'
          title: Lost Depth Opposite Mm
        in_a_row:
          default: 1
          description: Along the grain.
          maximum: 100
          minimum: 1
          title: In A Row
          type: integer
        rows:
          default: 1
          maximum: 100
          minimum: 1
          title: Rows
          type: integer
        spacing_mm:
          anyOf:
          - maximum: 5000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: a_1, along the grain.
          title: Spacing Mm
        row_spacing_mm:
          anyOf:
          - maximum: 5000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: a_2, across the grain.
          title: Row Spacing Mm
        edge_mm:
          anyOf:
          - maximum: 5000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: 'a_4: from the top or the bottom to the nearest row, as built.'
          title: Edge Mm
        force_kn:
          description: Design value.
          maximum: 100000.0
          minimum: 0
          title: Force Kn
          type: number
        angle_deg:
          default: 0
          description: Between force and grain.
          maximum: 90
          minimum: 0
          title: Angle Deg
          type: number
        depth_mm:
          anyOf:
          - maximum: 5000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: Of the member, for splitting.
          title: Depth Mm
        loaded_edge_mm:
          anyOf:
          - maximum: 5000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: 'h_e: to the farthest fastener.'
          title: Loaded Edge Mm
        splitting_shear_kn:
          anyOf:
          - maximum: 100000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: 'The larger shear beside the joint. Empty: the force across
            the grain.'
          title: Splitting Shear Kn
        end_mm:
          anyOf:
          - maximum: 5000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: 'a_3,t: to the end that it pulls towards.'
          title: End Mm
        loaded_edge_distance_mm:
          anyOf:
          - maximum: 5000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: 'a_4,t: from the edge that it pulls towards to the nearest
            row.'
          title: Loaded Edge Distance Mm
        fastener:
          default: bolt
          enum:
          - bolt
          - dowel
          title: Fastener
          type: string
        diameter_mm:
          description: What corrosion has left.
          maximum: 30
          minimum: 6
          title: Diameter Mm
          type: number
        tensile_strength_mpa:
          description: f_u,k.
          maximum: 1500
          minimum: 200
          title: Tensile Strength Mpa
          type: number
      required:
      - service_class
      - outer_mm
      - inner_mm
      - force_kn
      - diameter_mm
      - tensile_strength_mpa
      title: TimberJoint
      type: object
    TimberLifeRequest:
      additionalProperties: false
      description: Fatigue life of a timber detail, from a spectrum or from lorries
        on an influence line.
      properties:
        action:
          enum:
          - compression
          - bending_tension
          - shear
          - dowels
          - nails
          title: Action
          type: string
        strength_mpa:
          description: 'Timber: characteristic strength f_k.'
          maximum: 5000
          minimum: 0.01
          title: Strength Mpa
          type: number
        beta:
          default: 3
          description: 'Timber: 3 with substantial consequences, else 1.'
          maximum: 3
          minimum: 1
          title: Beta
          type: number
        gamma_m_fat:
          default: 1.0
          description: 'Timber: partial factor.'
          maximum: 3
          minimum: 1
          title: Gamma M Fat
          type: number
        permanent_mpa:
          default: 0
          description: 'Timber: added to the stresses of lorries, gauges and a spectrum.
            Tension is positive.'
          maximum: 5000
          minimum: -5000
          title: Permanent Mpa
          type: number
        load_model:
          anyOf:
          - maximum: 5
            minimum: 3
            type: integer
          - type: 'null'
          default: null
          description: 'EN 1991-2: 3, 4, or 5 for the bridge''s weighed vehicles.'
          title: Load Model
        from_structure:
          anyOf:
          - type: boolean
          - type: 'null'
          default: null
          description: Take the spans, the lane share and the stresses from the member
            of the bridge's model that this component is tied to. It needs a load
            model.
          title: From Structure
        direction:
          default: both
          description: Forward is from the first support. Of both, the worse counts.
          enum:
          - both
          - forward
          - backward
          title: Direction
          type: string
        spans_m:
          default: []
          description: One span, or those of a continuous beam.
          items:
            maximum: 500
            minimum: 0.5
            type: number
          maxItems: 20
          title: Spans M
          type: array
        effect:
          default: moment
          enum:
          - moment
          - shear
          title: Effect
          type: string
        position_m:
          anyOf:
          - minimum: 0
            type: number
          - type: 'null'
          default: null
          description: 'From the first support. Empty: its midspan for moment, the
            support for shear.'
          title: Position M
        influence_line:
          default: []
          description: 'In place of spans: kNm or kN for 1 kN at x.'
          items:
            $ref: '#/components/schemas/Ordinate'
          maxItems: 1000
          title: Influence Line
          type: array
        section_modulus_m3:
          anyOf:
          - maximum: 1000.0
            minimum: 1.0e-07
            type: number
          - type: 'null'
          default: null
          description: Stress is the moment over this.
          title: Section Modulus M3
        area_m2:
          anyOf:
          - maximum: 1000.0
            minimum: 1.0e-06
            type: number
          - type: 'null'
          default: null
          description: 'Stress is the force over this: 2/3 · b · h for shear.'
          title: Area M2
        compressed:
          default: false
          description: A positive effect compresses the detail.
          title: Compressed
          type: boolean
        lane_share:
          default: 1
          description: Of a lorry, on this member.
          exclusiveMinimum: 0
          maximum: 2
          title: Lane Share
          type: number
        dynamic_factor:
          default: 1
          description: Models 3 and 4 include one.
          maximum: 3
          minimum: 1
          title: Dynamic Factor
          type: number
        traffic_type:
          default: long
          description: Model 4's mix, by distance.
          enum:
          - long
          - medium
          - local
          title: Traffic Type
          type: string
        traffic_category:
          anyOf:
          - maximum: 4
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          description: DuraTB Table 3-4.
          title: Traffic Category
        lorries_per_year:
          anyOf:
          - maximum: 100000000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: With no number, category or history, the bridge's counts are
            used.
          title: Lorries Per Year
        traffic_history:
          default: []
          items:
            $ref: '#/components/schemas/TrafficCount'
          maxItems: 400
          title: Traffic History
          type: array
        traffic_year:
          anyOf:
          - maximum: 2200
            minimum: 1800
            type: integer
          - type: 'null'
          default: null
          description: The year that growth counts from.
          title: Traffic Year
        growth_percent:
          default: 0
          description: A year.
          maximum: 20
          minimum: -10
          title: Growth Percent
          type: number
        modulus_gpa:
          anyOf:
          - maximum: 300
            minimum: 0.1
            type: number
          - type: 'null'
          default: null
          description: E, for strain gauges. Steel has 210.
          title: Modulus Gpa
        gate_microstrain:
          default: 5
          description: Smaller cycles are noise.
          maximum: 1000
          minimum: 1
          title: Gate Microstrain
          type: number
        zero_microstrain:
          default: 0
          description: What a continuous gauge reads with no traffic.
          maximum: 100000.0
          minimum: -100000.0
          title: Zero Microstrain
          type: number
        stress_factor:
          default: 1
          description: From the gauge to the detail.
          maximum: 10
          minimum: 0.1
          title: Stress Factor
          type: number
        cast_back_reason:
          anyOf:
          - maxLength: 500
            type: string
          - type: 'null'
          default: null
          description: Your reason for applying the measured rate to the time before
            the gauges, in place of the traffic model. Empty keeps the model.
          title: Cast Back Reason
        spectrum:
          default: []
          description: One year's cycles.
          items:
            $ref: '#/components/schemas/TimberBin'
          maxItems: 100000
          title: Spectrum
          type: array
        installed_on:
          format: date
          title: Installed On
          type: string
        as_of:
          format: date
          title: As Of
          type: string
      required:
      - action
      - strength_mpa
      - installed_on
      - as_of
      title: TimberLife
      type: object
    TimberLoaded:
      additionalProperties: false
      properties:
        action:
          enum:
          - compression
          - bending_tension
          - shear
          - dowels
          - nails
          title: Action
          type: string
        strength_mpa:
          description: 'Timber: characteristic strength f_k.'
          maximum: 5000
          minimum: 0.01
          title: Strength Mpa
          type: number
        beta:
          default: 3
          description: 'Timber: 3 with substantial consequences, else 1.'
          maximum: 3
          minimum: 1
          title: Beta
          type: number
        gamma_m_fat:
          default: 1.0
          description: 'Timber: partial factor.'
          maximum: 3
          minimum: 1
          title: Gamma M Fat
          type: number
        permanent_mpa:
          default: 0
          description: 'Timber: added to the stresses of lorries, gauges and a spectrum.
            Tension is positive.'
          maximum: 5000
          minimum: -5000
          title: Permanent Mpa
          type: number
        load_model:
          anyOf:
          - maximum: 5
            minimum: 3
            type: integer
          - type: 'null'
          default: null
          description: 'EN 1991-2: 3, 4, or 5 for the bridge''s weighed vehicles.'
          title: Load Model
        from_structure:
          anyOf:
          - type: boolean
          - type: 'null'
          default: null
          description: Take the spans, the lane share and the stresses from the member
            of the bridge's model that this component is tied to. It needs a load
            model.
          title: From Structure
        direction:
          default: both
          description: Forward is from the first support. Of both, the worse counts.
          enum:
          - both
          - forward
          - backward
          title: Direction
          type: string
        spans_m:
          default: []
          description: One span, or those of a continuous beam.
          items:
            maximum: 500
            minimum: 0.5
            type: number
          maxItems: 20
          title: Spans M
          type: array
        effect:
          default: moment
          enum:
          - moment
          - shear
          title: Effect
          type: string
        position_m:
          anyOf:
          - minimum: 0
            type: number
          - type: 'null'
          default: null
          description: 'From the first support. Empty: its midspan for moment, the
            support for shear.'
          title: Position M
        influence_line:
          default: []
          description: 'In place of spans: kNm or kN for 1 kN at x.'
          items:
            $ref: '#/components/schemas/Ordinate'
          maxItems: 1000
          title: Influence Line
          type: array
        section_modulus_m3:
          anyOf:
          - maximum: 1000.0
            minimum: 1.0e-07
            type: number
          - type: 'null'
          default: null
          description: Stress is the moment over this.
          title: Section Modulus M3
        area_m2:
          anyOf:
          - maximum: 1000.0
            minimum: 1.0e-06
            type: number
          - type: 'null'
          default: null
          description: 'Stress is the force over this: 2/3 · b · h for shear.'
          title: Area M2
        compressed:
          default: false
          description: A positive effect compresses the detail.
          title: Compressed
          type: boolean
        lane_share:
          default: 1
          description: Of a lorry, on this member.
          exclusiveMinimum: 0
          maximum: 2
          title: Lane Share
          type: number
        dynamic_factor:
          default: 1
          description: Models 3 and 4 include one.
          maximum: 3
          minimum: 1
          title: Dynamic Factor
          type: number
        traffic_type:
          default: long
          description: Model 4's mix, by distance.
          enum:
          - long
          - medium
          - local
          title: Traffic Type
          type: string
        traffic_category:
          anyOf:
          - maximum: 4
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          description: DuraTB Table 3-4.
          title: Traffic Category
        lorries_per_year:
          anyOf:
          - maximum: 100000000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: With no number, category or history, the bridge's counts are
            used.
          title: Lorries Per Year
        traffic_history:
          default: []
          items:
            $ref: '#/components/schemas/TrafficCount'
          maxItems: 400
          title: Traffic History
          type: array
        traffic_year:
          anyOf:
          - maximum: 2200
            minimum: 1800
            type: integer
          - type: 'null'
          default: null
          description: The year that growth counts from.
          title: Traffic Year
        growth_percent:
          default: 0
          description: A year.
          maximum: 20
          minimum: -10
          title: Growth Percent
          type: number
        modulus_gpa:
          anyOf:
          - maximum: 300
            minimum: 0.1
            type: number
          - type: 'null'
          default: null
          description: E, for strain gauges. Steel has 210.
          title: Modulus Gpa
        gate_microstrain:
          default: 5
          description: Smaller cycles are noise.
          maximum: 1000
          minimum: 1
          title: Gate Microstrain
          type: number
        zero_microstrain:
          default: 0
          description: What a continuous gauge reads with no traffic.
          maximum: 100000.0
          minimum: -100000.0
          title: Zero Microstrain
          type: number
        stress_factor:
          default: 1
          description: From the gauge to the detail.
          maximum: 10
          minimum: 0.1
          title: Stress Factor
          type: number
        cast_back_reason:
          anyOf:
          - maxLength: 500
            type: string
          - type: 'null'
          default: null
          description: Your reason for applying the measured rate to the time before
            the gauges, in place of the traffic model. Empty keeps the model.
          title: Cast Back Reason
        spectrum:
          default: []
          description: One year's cycles.
          items:
            $ref: '#/components/schemas/TimberBin'
          maxItems: 100000
          title: Spectrum
          type: array
      required:
      - action
      - strength_mpa
      title: TimberLoaded
      type: object
    TimberLoadedRequest:
      additionalProperties: false
      properties:
        action:
          enum:
          - compression
          - bending_tension
          - shear
          - dowels
          - nails
          title: Action
          type: string
        strength_mpa:
          description: 'Timber: characteristic strength f_k.'
          maximum: 5000
          minimum: 0.01
          title: Strength Mpa
          type: number
        beta:
          default: 3
          description: 'Timber: 3 with substantial consequences, else 1.'
          maximum: 3
          minimum: 1
          title: Beta
          type: number
        gamma_m_fat:
          default: 1.0
          description: 'Timber: partial factor.'
          maximum: 3
          minimum: 1
          title: Gamma M Fat
          type: number
        permanent_mpa:
          default: 0
          description: 'Timber: added to the stresses of lorries, gauges and a spectrum.
            Tension is positive.'
          maximum: 5000
          minimum: -5000
          title: Permanent Mpa
          type: number
        load_model:
          anyOf:
          - maximum: 5
            minimum: 3
            type: integer
          - type: 'null'
          default: null
          description: 'EN 1991-2: 3, 4, or 5 for the bridge''s weighed vehicles.'
          title: Load Model
        from_structure:
          anyOf:
          - type: boolean
          - type: 'null'
          default: null
          description: Take the spans, the lane share and the stresses from the member
            of the bridge's model that this component is tied to. It needs a load
            model.
          title: From Structure
        direction:
          default: both
          description: Forward is from the first support. Of both, the worse counts.
          enum:
          - both
          - forward
          - backward
          title: Direction
          type: string
        spans_m:
          default: []
          description: One span, or those of a continuous beam.
          items:
            maximum: 500
            minimum: 0.5
            type: number
          maxItems: 20
          title: Spans M
          type: array
        effect:
          default: moment
          enum:
          - moment
          - shear
          title: Effect
          type: string
        position_m:
          anyOf:
          - minimum: 0
            type: number
          - type: 'null'
          default: null
          description: 'From the first support. Empty: its midspan for moment, the
            support for shear.'
          title: Position M
        influence_line:
          default: []
          description: 'In place of spans: kNm or kN for 1 kN at x.'
          items:
            $ref: '#/components/schemas/Ordinate'
          maxItems: 1000
          title: Influence Line
          type: array
        section_modulus_m3:
          anyOf:
          - maximum: 1000.0
            minimum: 1.0e-07
            type: number
          - type: 'null'
          default: null
          description: Stress is the moment over this.
          title: Section Modulus M3
        area_m2:
          anyOf:
          - maximum: 1000.0
            minimum: 1.0e-06
            type: number
          - type: 'null'
          default: null
          description: 'Stress is the force over this: 2/3 · b · h for shear.'
          title: Area M2
        compressed:
          default: false
          description: A positive effect compresses the detail.
          title: Compressed
          type: boolean
        lane_share:
          default: 1
          description: Of a lorry, on this member.
          exclusiveMinimum: 0
          maximum: 2
          title: Lane Share
          type: number
        dynamic_factor:
          default: 1
          description: Models 3 and 4 include one.
          maximum: 3
          minimum: 1
          title: Dynamic Factor
          type: number
        traffic_type:
          default: long
          description: Model 4's mix, by distance.
          enum:
          - long
          - medium
          - local
          title: Traffic Type
          type: string
        traffic_category:
          anyOf:
          - maximum: 4
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          description: DuraTB Table 3-4.
          title: Traffic Category
        lorries_per_year:
          anyOf:
          - maximum: 100000000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: With no number, category or history, the bridge's counts are
            used.
          title: Lorries Per Year
        traffic_history:
          default: []
          items:
            $ref: '#/components/schemas/TrafficCount'
          maxItems: 400
          title: Traffic History
          type: array
        traffic_year:
          anyOf:
          - maximum: 2200
            minimum: 1800
            type: integer
          - type: 'null'
          default: null
          description: The year that growth counts from.
          title: Traffic Year
        growth_percent:
          default: 0
          description: A year.
          maximum: 20
          minimum: -10
          title: Growth Percent
          type: number
        modulus_gpa:
          anyOf:
          - maximum: 300
            minimum: 0.1
            type: number
          - type: 'null'
          default: null
          description: E, for strain gauges. Steel has 210.
          title: Modulus Gpa
        gate_microstrain:
          default: 5
          description: Smaller cycles are noise.
          maximum: 1000
          minimum: 1
          title: Gate Microstrain
          type: number
        zero_microstrain:
          default: 0
          description: What a continuous gauge reads with no traffic.
          maximum: 100000.0
          minimum: -100000.0
          title: Zero Microstrain
          type: number
        stress_factor:
          default: 1
          description: From the gauge to the detail.
          maximum: 10
          minimum: 0.1
          title: Stress Factor
          type: number
        cast_back_reason:
          anyOf:
          - maxLength: 500
            type: string
          - type: 'null'
          default: null
          description: Your reason for applying the measured rate to the time before
            the gauges, in place of the traffic model. Empty keeps the model.
          title: Cast Back Reason
        spectrum:
          default: []
          description: One year's cycles.
          items:
            $ref: '#/components/schemas/TimberBin'
          maxItems: 100000
          title: Spectrum
          type: array
      required:
      - action
      - strength_mpa
      title: TimberLoaded
      type: object
    TimberSectionRequest:
      additionalProperties: false
      description: Strength and stability of a timber section, as it remains (EN 1995-1-1).
      properties:
        strength_class:
          anyOf:
          - maxLength: 40
            type: string
          - type: 'null'
          default: null
          examples:
          - C16
          - C18
          - C24
          - C30
          - C35
          - GL24h
          - GL28h
          - GL30h
          - GL32h
          - GL24c
          - GL28c
          - GL30c
          - GL32c
          title: Strength Class
        properties:
          anyOf:
          - $ref: '#/components/schemas/Properties'
          - type: 'null'
          default: null
          description: For LVL, or another class.
        service_class:
          maximum: 3
          minimum: 1
          title: Service Class
          type: integer
        load_duration:
          default: short
          description: Traffic is short-term.
          enum:
          - permanent
          - long
          - medium
          - short
          - instantaneous
          title: Load Duration
          type: string
        gamma_m:
          anyOf:
          - maximum: 3
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: 'Empty: by EN 1995-2 Table 2.1.'
          title: Gamma M
        lost_width_mm:
          default: 0
          description: Decayed. Approved measurements raise it.
          maximum: 20000
          minimum: 0
          title: Lost Width Mm
          type: number
        lost_depth_mm:
          default: 0
          description: Decayed. Approved measurements raise it.
          maximum: 20000
          minimum: 0
          title: Lost Depth Mm
          type: number
        width_mm:
          maximum: 20000
          minimum: 0
          title: Width Mm
          type: number
        depth_mm:
          maximum: 20000
          minimum: 0
          title: Depth Mm
          type: number
        k_cr:
          anyOf:
          - maximum: 1
            minimum: 0.1
            type: number
          - type: 'null'
          default: null
          description: 'Empty: 0.67, or 1 for LVL.'
          title: K Cr
        k_sys:
          default: 1
          description: System strength.
          maximum: 1.2
          minimum: 1
          title: K Sys
          type: number
        lateral_length_mm:
          anyOf:
          - maximum: 200000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: 'Effective, for lateral buckling. Empty: held sideways.'
          title: Lateral Length Mm
        bearing_length_mm:
          anyOf:
          - maximum: 200000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          title: Bearing Length Mm
        bearing_spread_mm:
          default: 30
          description: Up to 30 on each side where the member goes on.
          maximum: 60
          minimum: 0
          title: Bearing Spread Mm
          type: number
        k_c90:
          default: 1
          maximum: 1.75
          minimum: 1
          title: K C90
          type: number
        moment_knm:
          default: 0
          description: Design value, bending the depth.
          maximum: 1000000.0
          minimum: -1000000.0
          title: Moment Knm
          type: number
        shear_kn:
          default: 0
          maximum: 1000000.0
          minimum: -1000000.0
          title: Shear Kn
          type: number
        axial_kn:
          default: 0
          description: Tension is positive.
          maximum: 1000000.0
          minimum: -1000000.0
          title: Axial Kn
          type: number
        side_moment_knm:
          default: 0
          description: Bending the width.
          maximum: 1000000.0
          minimum: -1000000.0
          title: Side Moment Knm
          type: number
        bearing_kn:
          default: 0
          maximum: 1000000.0
          minimum: 0
          title: Bearing Kn
          type: number
        buckling_length_mm:
          anyOf:
          - maximum: 200000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: In the plane of the depth.
          title: Buckling Length Mm
        side_buckling_length_mm:
          anyOf:
          - maximum: 200000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: 'Empty: the same.'
          title: Side Buckling Length Mm
        held_against_buckling:
          anyOf:
          - type: boolean
          - type: 'null'
          default: null
          description: A compressed member needs this, or its buckling length.
          title: Held Against Buckling
        length_mm:
          anyOf:
          - maximum: 200000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: 'LVL in tension: the member''s length.'
          title: Length Mm
        lost_width_opposite_mm:
          anyOf:
          - maximum: 20000
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: 'The part of that loss which is on the opposite face. Empty:
            all is on one face.'
          title: Lost Width Opposite Mm
        lost_depth_opposite_mm:
          anyOf:
          - maximum: 20000
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: 'The part of that loss which is on the opposite face. Empty:
            all is on one face.'
          title: Lost Depth Opposite Mm
      required:
      - service_class
      - width_mm
      - depth_mm
      title: TimberSection
      type: object
    Token:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        name:
          type: string
          maxLength: 100
        role:
          enum:
          - viewer
          - inspector
          - engineer
          - admin
          - device
          type: string
          description: |-
            * `viewer` - Viewer
            * `inspector` - Inspector
            * `engineer` - Engineer
            * `admin` - Admin
            * `device` - Device
          x-spec-enum-id: 5a580df2cab63692
        prefix:
          type: string
          readOnly: true
        state:
          enum:
          - active
          - expired
          - revoked
          type: string
          description: |-
            * `active` - active
            * `expired` - expired
            * `revoked` - revoked
          x-spec-enum-id: 4b9a94689f27aefb
          readOnly: true
        made_by:
          type:
          - string
          - 'null'
          description: Required. 150 characters or fewer. Letters, digits and @/./+/-/_
            only.
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
        expires_at:
          type:
          - string
          - 'null'
          format: date-time
          description: Empty means never.
        revoked_at:
          type:
          - string
          - 'null'
          format: date-time
          readOnly: true
      required:
      - created_at
      - id
      - made_by
      - prefix
      - revoked_at
      - role
      - state
    TokenRequest:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        name:
          type: string
          maxLength: 100
        role:
          enum:
          - viewer
          - inspector
          - engineer
          - admin
          - device
          type: string
          description: |-
            * `viewer` - Viewer
            * `inspector` - Inspector
            * `engineer` - Engineer
            * `admin` - Admin
            * `device` - Device
          x-spec-enum-id: 5a580df2cab63692
        expires_at:
          type:
          - string
          - 'null'
          format: date-time
          description: Empty means never.
      required:
      - role
    TrafficChange:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        effective_on:
          type:
          - string
          - 'null'
          format: date
          readOnly: true
          description: 'Null: the facts that held before the first change.'
        facts:
          readOnly: true
          description: What the change said, under paths such as durability.protection.
            Null takes an input out.
        created_at:
          type: string
          format: date-time
          readOnly: true
        bridge:
          type: string
          format: uuid
      required:
      - bridge
      - created_at
      - effective_on
      - facts
      - id
    TrafficChangeRequest:
      additionalProperties: false
      properties:
        growth_percent:
          anyOf:
          - maximum: 20
            minimum: -10
            type: number
          - type: 'null'
          default: null
          description: Of the traffic, a year, from now on.
          title: Growth Percent
        weight_limit_kn:
          anyOf:
          - maximum: 5000
            minimum: 10
            type: number
          - type: 'null'
          default: null
          description: Heavier lorries still come, loaded down to it. 10 t is 98 kN.
          title: Weight Limit Kn
      title: TrafficChange
      type: object
    TrafficCount:
      additionalProperties: false
      properties:
        year:
          maximum: 2200
          minimum: 1800
          title: Year
          type: integer
        lorries:
          maximum: 100000000.0
          minimum: 0
          title: Lorries
          type: number
      required:
      - year
      - lorries
      title: TrafficCount
      type: object
    TrussRatingRequest:
      additionalProperties: false
      description: Rating factor, posting and permit of a king-post, Pratt, Howe or
        Warren truss bridge.
      properties:
        carriageway_m:
          description: Between the kerbs. On a footbridge, the width to walk on.
          maximum: 30
          minimum: 0.5
          title: Carriageway M
          type: number
        footway_left_m:
          default: 0
          maximum: 6
          minimum: 0
          title: Footway Left M
          type: number
        footway_right_m:
          default: 0
          maximum: 6
          minimum: 0
          title: Footway Right M
          type: number
        use:
          default: road
          enum:
          - road
          - footbridge
          title: Use
          type: string
        service_vehicle:
          default: true
          description: 'Footbridges: false if none can get on.'
          title: Service Vehicle
          type: boolean
        skew_deg:
          default: 0
          description: 0 is square. At most 20.
          maximum: 90
          minimum: -90
          title: Skew Deg
          type: number
        factors:
          $ref: '#/components/schemas/NationalFactors'
          default:
            gamma_g: 1.35
            gamma_q: 1.35
            alpha_tandem_1: 1.0
            alpha_tandem_2: 1.0
            alpha_tandem_3: 1.0
            alpha_distributed_1: 1.0
            alpha_distributed_2: 1.0
            alpha_distributed_rest: 1.0
            beta_axle: 1.0
            dynamic_factor: null
            gamma_m_timber: null
            k_cr: null
            gamma_m0: 1.0
            gamma_m1: 1.1
        legal_vehicles:
          default: []
          description: 'For the posting. Empty: fatigue load model 4''s five.'
          items:
            $ref: '#/components/schemas/Vehicle'
          maxItems: 30
          title: Legal Vehicles
          type: array
        special_vehicles:
          default: []
          description: Each gets a rating factor, among frequent traffic.
          items:
            $ref: '#/components/schemas/Vehicle'
          maxItems: 30
          title: Special Vehicles
          type: array
        states:
          default: []
          items:
            $ref: '#/components/schemas/MemberState'
          maxItems: 1000
          title: States
          type: array
        vehicle:
          anyOf:
          - $ref: '#/components/schemas/Vehicle'
          - type: 'null'
          default: null
          description: A vehicle that asks for a permit.
        frame_spacing_m:
          description: Between the two frames' centres.
          maximum: 35
          minimum: 0.5
          title: Frame Spacing M
          type: number
        permanent_kn_per_m:
          description: The deck, on each frame. The frame's own weight is added.
          maximum: 10000.0
          minimum: 0
          title: Permanent Kn Per M
          type: number
        strength_class:
          anyOf:
          - maxLength: 40
            type: string
          - type: 'null'
          default: null
          description: Of its timber.
          examples:
          - C16
          - C18
          - C24
          - C30
          - C35
          - GL24h
          - GL28h
          - GL30h
          - GL32h
          - GL24c
          - GL28c
          - GL30c
          - GL32c
          title: Strength Class
        properties:
          anyOf:
          - $ref: '#/components/schemas/Properties'
          - type: 'null'
          default: null
          description: For LVL, or another class.
        service_class:
          anyOf:
          - maximum: 3
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          description: Of its timber.
          title: Service Class
        yield_mpa:
          anyOf:
          - maximum: 2000
            minimum: 100
            type: number
          - type: 'null'
          default: null
          description: Of its steel.
          title: Yield Mpa
        side_buckling_length_mm:
          anyOf:
          - maximum: 200000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: Of the top chord or the arch, between the points that hold
            it sideways.
          title: Side Buckling Length Mm
        u_frame_kn_per_m:
          anyOf:
          - maximum: 100000000.0
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: 'In its place: the stiffness of a U-frame at each cross-beam.'
          title: U Frame Kn Per M
        overrides:
          default: []
          description: Members whose section differs, in both frames.
          items:
            $ref: '#/components/schemas/Override'
          maxItems: 300
          title: Overrides
          type: array
        form:
          enum:
          - king_post
          - pratt
          - howe
          - warren
          title: Form
          type: string
        span_m:
          maximum: 150
          minimum: 2
          title: Span M
          type: number
        height_m:
          description: Between the chords' centres.
          maximum: 30
          minimum: 0.4
          title: Height M
          type: number
        panels:
          default: 2
          description: Between cross-beams. Even in a Pratt or a Howe truss.
          maximum: 30
          minimum: 2
          title: Panels
          type: integer
        top_chord:
          $ref: '#/components/schemas/Section'
          description: Also the end posts, and a king-post's rafters.
        bottom_chord:
          $ref: '#/components/schemas/Section'
        diagonals:
          anyOf:
          - $ref: '#/components/schemas/Section'
          - type: 'null'
          default: null
          description: All but a king-post truss have them.
        posts:
          anyOf:
          - $ref: '#/components/schemas/Section'
          - type: 'null'
          default: null
          description: All but a Warren truss have them.
        counters:
          default: false
          description: 'Pratt and Howe: a second diagonal in each panel.'
          title: Counters
          type: boolean
        continuous_chords:
          default: true
          description: If not, every joint is a pin, and timber may carry only 70
            %.
          title: Continuous Chords
          type: boolean
      required:
      - carriageway_m
      - frame_spacing_m
      - permanent_kn_per_m
      - form
      - span_m
      - height_m
      - top_chord
      - bottom_chord
      title: TrussRating
      type: object
    UnitRate:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        material:
          type: string
          description: 'As components name it: `norway_spruce`, or more broadly `timber`.
            `rehabilitation`, per m² of deck, prices the work on a poor bridge.'
          maxLength: 60
        unit:
          enum:
          - each
          - m
          - m2
          - m3
          type: string
          description: |-
            * `each` - each
            * `m` - m
            * `m2` - m²
            * `m3` - m³
          x-spec-enum-id: e5f8b3408aaab7a6
        price:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000000000.0
          minimum: 0
          description: In your currency.
        co2_production_kg:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000000000.0
          minimum: -1000000000.0
          title: Kg CO2e, production (A1–A3)
        co2_construction_kg:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000000000.0
          minimum: -1000000000.0
          title: Kg CO2e, construction (A4–A5)
        co2_end_of_life_kg:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000000000.0
          minimum: -1000000000.0
          title: Kg CO2e, end of life (C1–C4)
        source:
          type: string
          description: Where the figures are from.
          maxLength: 200
      required:
      - id
      - material
      - unit
    UnitRateRequest:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        material:
          type: string
          minLength: 1
          description: 'As components name it: `norway_spruce`, or more broadly `timber`.
            `rehabilitation`, per m² of deck, prices the work on a poor bridge.'
          maxLength: 60
        unit:
          enum:
          - each
          - m
          - m2
          - m3
          type: string
          description: |-
            * `each` - each
            * `m` - m
            * `m2` - m²
            * `m3` - m³
          x-spec-enum-id: e5f8b3408aaab7a6
        price:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000000000.0
          minimum: 0
          description: In your currency.
        co2_production_kg:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000000000.0
          minimum: -1000000000.0
          title: Kg CO2e, production (A1–A3)
        co2_construction_kg:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000000000.0
          minimum: -1000000000.0
          title: Kg CO2e, construction (A4–A5)
        co2_end_of_life_kg:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000000000.0
          minimum: -1000000000.0
          title: Kg CO2e, end of life (C1–C4)
        source:
          type: string
          description: Where the figures are from.
          maxLength: 200
      required:
      - material
      - unit
    Unread:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        source:
          type: string
          maxLength: 200
        device:
          type: string
          description: Of a LoRaWAN uplink.
          maxLength: 100
        retained:
          type: boolean
          description: The broker had stored it, so its arrival does not date it.
        text:
          type: string
          description: The start of the payload, for a person to read.
          readOnly: true
        cause:
          type: string
        received_at:
          type: string
          format: date-time
      required:
      - cause
      - id
      - received_at
      - source
      - text
    Upkeep:
      additionalProperties: false
      properties:
        name:
          maxLength: 300
          title: Name
          type: string
        cost:
          anyOf:
          - maximum: 1.0e+19
            minimum: 0
            type: number
          - type: 'null'
          default: null
          title: Cost
        first_year:
          anyOf:
          - maximum: 1000000000000.0
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Empty means after one whole interval.
          title: First Year
        interval_years:
          exclusiveMinimum: 0
          maximum: 1000000.0
          title: Interval Years
          type: number
        co2_kg:
          anyOf:
          - maximum: 1.0e+19
            minimum: -1.0e+19
            type: number
          - type: 'null'
          default: null
          title: Co2 Kg
      required:
      - name
      - interval_years
      title: Upkeep
      type: object
    UploadRequest:
      type: object
      description: The options of `kingpost import`.
      properties:
        map:
          type: array
          items:
            type: string
            minLength: 1
          description: FIELD=COLUMN, once for each.
        mapping:
          type: string
          minLength: 1
          description: A saved mapping's name.
        column_unit:
          type: array
          items:
            type: string
            minLength: 1
          description: FIELD=UNIT, once for each.
        translate:
          type: array
          items:
            type: string
            minLength: 1
          description: FIELD:THEIRS=OURS, once for each.
        ignore:
          type: array
          items:
            type: string
            minLength: 1
          description: Columns that are not read.
        missing:
          type: array
          items:
            type: string
            minLength: 1
          description: Marks of a missing value.
        separator:
          type: string
          minLength: 1
        header_row:
          type: integer
          description: From 1. With none, 0.
        time_format:
          type: string
          minLength: 1
          description: As %d.%m.%Y %H:%M.
        timezone:
          type: string
          minLength: 1
        force_timezone:
          type: boolean
        date_order:
          enum:
          - dmy
          - mdy
          - ymd
          type: string
          description: |-
            * `dmy` - dmy
            * `mdy` - mdy
            * `ymd` - ymd
          x-spec-enum-id: e0190e9ad4f2d0de
        decimal:
          enum:
          - point
          - comma
          type: string
          description: |-
            * `point` - point
            * `comma` - comma
          x-spec-enum-id: cc35b426fc136a48
        encoding:
          type: string
          minLength: 1
        sheet:
          type: string
          minLength: 1
        dry_run:
          type: boolean
        overwrite:
          type: boolean
        unit:
          type: string
          minLength: 1
        start:
          type: string
          minLength: 1
          description: When a record with no dates began.
        rate_hz:
          type: number
          format: double
        stands_for_hours:
          type: number
          format: double
          description: Makes it a triggered one.
        bridge:
          type: string
          minLength: 1
          description: The code of the vehicles' bridge.
        kind:
          enum:
          - bridges
          - components
          - elements
          - sensors
          - readings
          - strain
          - spectra
          - vehicles
          - weather
          - inspections
          type: string
          description: |-
            * `bridges` - Bridges
            * `components` - Components
            * `elements` - Elements
            * `sensors` - Sensors
            * `readings` - Readings
            * `strain` - Strain
            * `spectra` - Spectra
            * `vehicles` - Vehicles
            * `weather` - Weather
            * `inspections` - Inspections
          x-spec-enum-id: 6773a9c68f27ef64
        file:
          type: string
          format: binary
        crs:
          type: string
          minLength: 1
        rated_on:
          type: string
          minLength: 1
          description: Of elements that have no date.
        retire_missing:
          type: boolean
          description: A dry run lists them.
        length_unit:
          type: string
          minLength: 1
          description: Where a column names none.
        skip_invalid:
          type: boolean
        save_mapping:
          type: string
          minLength: 1
          description: Keep the options by this name.
      required:
      - file
      - kind
    UsualCareRequest:
      type: object
      description: Read-only fields may be sent back, so that a client can PUT what
        it got.
      properties:
        bridges:
          type: array
          items:
            type: string
            format: uuid
          maxItems: 1000
        climate_factor:
          type: number
          format: double
          maximum: 10
          minimum: 0.1
        salt_factor:
          type: number
          format: double
          maximum: 10
          minimum: 0.1
        traffic_factor:
          type: number
          format: double
          maximum: 10
          minimum: 0.1
      required:
      - bridges
    Vehicle:
      additionalProperties: false
      description: A row of axles, each on two wheels.
      properties:
        name:
          default: ''
          maxLength: 100
          title: Name
          type: string
        axle_loads_kn:
          description: From the front.
          items:
            maximum: 2000
            minimum: 0.1
            type: number
          maxItems: 40
          minItems: 1
          title: Axle Loads Kn
          type: array
        axle_spacings_m:
          default: []
          description: One fewer than the axles.
          items:
            maximum: 50
            minimum: 0.1
            type: number
          maxItems: 39
          title: Axle Spacings M
          type: array
        track_m:
          default: 2
          description: Between the centres of the wheels.
          maximum: 6
          minimum: 0.5
          title: Track M
          type: number
        longest_last_spacing_m:
          anyOf:
          - maximum: 50
            minimum: 0.1
            type: number
          - type: 'null'
          default: null
          description: If the last spacing can be drawn out, as the HS20's can.
          title: Longest Last Spacing M
      required:
      - axle_loads_kn
      title: Vehicle
      type: object
    Watched:
      additionalProperties: false
      description: What is known of one component that can bring an inspection forward.
      properties:
        code:
          title: Code
          type: string
        leak_life_years:
          anyOf:
          - gt: 0
            type: number
          - type: 'null'
          default: null
          title: Leak Life Years
        decay_expected_on:
          anyOf:
          - format: date
            type: string
          - type: 'null'
          default: null
          title: Decay Expected On
        fatigue_expires_on:
          anyOf:
          - format: date
            type: string
          - type: 'null'
          default: null
          title: Fatigue Expires On
        decay_found:
          default: false
          title: Decay Found
          type: boolean
        condition_state_4:
          default: false
          title: Condition State 4
          type: boolean
        consumed:
          default: 0.0
          ge: 0
          title: Consumed
          type: number
        severity_class:
          default: 3
          ge: 1
          le: 3
          title: Severity Class
          type: integer
        risk_based:
          default: false
          title: Risk Based
          type: boolean
        decay_seen_on:
          anyOf:
          - format: date
            type: string
          - type: 'null'
          default: null
          title: Decay Seen On
        state_4_seen_on:
          anyOf:
          - format: date
            type: string
          - type: 'null'
          default: null
          title: State 4 Seen On
        crack_seen_on:
          anyOf:
          - format: date
            type: string
          - type: 'null'
          default: null
          title: Crack Seen On
        critical_seen_on:
          anyOf:
          - format: date
            type: string
          - type: 'null'
          default: null
          title: Critical Seen On
      required:
      - code
      title: Watched
      type: object
    WeatherCell:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        source:
          enum:
          - power
          - open_meteo
          - file
          type: string
          description: |-
            * `power` - NASA POWER
            * `open_meteo` - Open-Meteo
            * `file` - Imported file
          x-spec-enum-id: 9c137f1aa52d0269
        latitude:
          type: number
          format: double
          title: Latitude (° north)
          description: Of the centre.
        longitude:
          type: number
          format: double
          title: Longitude (° east)
          description: Of the centre.
        first_day:
          type:
          - string
          - 'null'
          format: date
        last_day:
          type:
          - string
          - 'null'
          format: date
        reference_dose_days:
          type:
          - number
          - 'null'
          format: double
        years:
          type: object
          additionalProperties:
            type: number
            format: double
          readOnly: true
          description: The dose of each whole year.
        credit:
          type:
          - string
          - 'null'
          readOnly: true
          description: Show it wherever the data is shown.
        received_at:
          type:
          - string
          - 'null'
          format: date-time
          description: When weather last arrived.
        due_at:
          type:
          - string
          - 'null'
          format: date-time
          description: 'Of the next fetch. Null: none is planned.'
        error:
          type: string
          description: Why the last fetch failed.
      required:
      - credit
      - id
      - latitude
      - longitude
      - reference_dose_days
      - source
      - years
    WeatherDays:
      type: object
      properties:
        first_day:
          type:
          - string
          - 'null'
          format: date
        temperature_c:
          type: array
          items:
            type:
            - number
            - 'null'
            format: double
        humidity_percent:
          type: array
          items:
            type:
            - number
            - 'null'
            format: double
        rain_mm:
          type: array
          items:
            type:
            - number
            - 'null'
            format: double
        credit:
          type:
          - string
          - 'null'
      required:
      - credit
      - first_day
      - humidity_percent
      - rain_mm
      - temperature_c
    WeatherDoseRequest:
      additionalProperties: false
      description: Reference dose of a site from daily weather. A day that was not
        measured is null.
      properties:
        temperature_c:
          description: Daily means.
          items:
            anyOf:
            - maximum: 60
              minimum: -90
              type: number
            - type: 'null'
          maxItems: 36600
          title: Temperature C
          type: array
        humidity_percent:
          description: Daily means.
          items:
            anyOf:
            - maximum: 105
              minimum: 0
              type: number
            - type: 'null'
          maxItems: 36600
          title: Humidity Percent
          type: array
        rain_mm:
          description: Daily sums.
          items:
            anyOf:
            - maximum: 2000
              minimum: 0
              type: number
            - type: 'null'
          maxItems: 36600
          title: Rain Mm
          type: array
        first_day:
          anyOf:
          - format: date
            type: string
          - type: 'null'
          default: null
          description: Groups the days into calendar years.
          title: First Day
      required:
      - temperature_c
      - humidity_percent
      - rain_mm
      title: WeatherDose
      type: object
    WeatherStatus:
      type: object
      properties:
        weather_source:
          type: string
        host:
          type:
          - string
          - 'null'
        cells:
          type: integer
          description: Those that are kept up to date.
        cells_with_dose:
          type: integer
        cells_failing:
          type: integer
        last_received_at:
          type:
          - string
          - 'null'
          format: date-time
        next_fetch_at:
          type:
          - string
          - 'null'
          format: date-time
        waits_for_limit:
          type: boolean
        error:
          type:
          - string
          - 'null'
      required:
      - cells
      - cells_failing
      - cells_with_dose
      - error
      - host
      - last_received_at
      - next_fetch_at
      - waits_for_limit
      - weather_source
    Webhook:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        secret:
          type:
          - string
          - 'null'
          readOnly: true
          description: Only in the answer that creates it.
        active:
          type: boolean
        severity:
          enum:
          - warning
          - critical
          type: string
          description: |-
            * `warning` - Warning
            * `critical` - Critical
          x-spec-enum-id: eb2a007069bad0df
          title: From severity
        kinds:
          type: array
          items:
            enum:
            - critical_finding
            - capacity
            - posting
            - poor_condition
            - moisture
            - suspected_leak
            - threshold
            - fatigue
            - prestress
            - damage_dropped
            - life_expiry
            - inspection_due
            - sensor_silent
            - sensor_stuck
            - low_battery
            type: string
            description: |-
              * `critical_finding` - Critical finding
              * `capacity` - Capacity
              * `posting` - Load posting
              * `poor_condition` - Poor condition
              * `moisture` - Moisture
              * `suspected_leak` - Suspected leak
              * `threshold` - Threshold
              * `fatigue` - Fatigue
              * `prestress` - Low pre-stress
              * `damage_dropped` - Damage dropped
              * `life_expiry` - Decay
              * `inspection_due` - Inspection due
              * `sensor_silent` - Silent sensor
              * `sensor_stuck` - Stuck sensor
              * `low_battery` - Low battery
            x-spec-enum-id: d60ca07c54aa8181
          description: None means all.
        url:
          type: string
          title: Address
          maxLength: 2000
        bridge:
          type:
          - string
          - 'null'
          format: uuid
          description: Empty means all.
      required:
      - id
      - secret
      - url
    WebhookRequest:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        active:
          type: boolean
        severity:
          enum:
          - warning
          - critical
          type: string
          description: |-
            * `warning` - Warning
            * `critical` - Critical
          x-spec-enum-id: eb2a007069bad0df
          title: From severity
        kinds:
          type: array
          items:
            enum:
            - critical_finding
            - capacity
            - posting
            - poor_condition
            - moisture
            - suspected_leak
            - threshold
            - fatigue
            - prestress
            - damage_dropped
            - life_expiry
            - inspection_due
            - sensor_silent
            - sensor_stuck
            - low_battery
            type: string
            description: |-
              * `critical_finding` - Critical finding
              * `capacity` - Capacity
              * `posting` - Load posting
              * `poor_condition` - Poor condition
              * `moisture` - Moisture
              * `suspected_leak` - Suspected leak
              * `threshold` - Threshold
              * `fatigue` - Fatigue
              * `prestress` - Low pre-stress
              * `damage_dropped` - Damage dropped
              * `life_expiry` - Decay
              * `inspection_due` - Inspection due
              * `sensor_silent` - Silent sensor
              * `sensor_stuck` - Stuck sensor
              * `low_battery` - Low battery
            x-spec-enum-id: d60ca07c54aa8181
          description: None means all.
        url:
          type: string
          minLength: 1
          title: Address
          maxLength: 2000
        bridge:
          type:
          - string
          - 'null'
          format: uuid
          description: Empty means all.
      required:
      - url
    Weighed:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        file_name:
          type: string
          maxLength: 255
        digest:
          type: string
          readOnly: true
        vehicles:
          type: integer
          maximum: 2147483647
          minimum: -2147483648
        started_at:
          type:
          - string
          - 'null'
          format: date-time
        ended_at:
          type:
          - string
          - 'null'
          format: date-time
        days:
          type:
          - number
          - 'null'
          format: double
          description: The period that they stand for.
        created_at:
          type: string
          format: date-time
          readOnly: true
        bridge:
          type: string
          format: uuid
      required:
      - bridge
      - created_at
      - digest
      - file_name
      - id
      - vehicles
    WithdrawalRequest:
      additionalProperties: false
      description: Withdrawal of screws and threaded rods (EN 1995-1-1 8.7.2, DuraTB
        3.5.2).
      properties:
        strength_class:
          anyOf:
          - maxLength: 40
            type: string
          - type: 'null'
          default: null
          examples:
          - C16
          - C18
          - C24
          - C30
          - C35
          - GL24h
          - GL28h
          - GL30h
          - GL32h
          - GL24c
          - GL28c
          - GL30c
          - GL32c
          title: Strength Class
        properties:
          anyOf:
          - $ref: '#/components/schemas/Properties'
          - type: 'null'
          default: null
          description: For LVL, or another class.
        service_class:
          maximum: 3
          minimum: 1
          title: Service Class
          type: integer
        load_duration:
          default: short
          description: Traffic is short-term.
          enum:
          - permanent
          - long
          - medium
          - short
          - instantaneous
          title: Load Duration
          type: string
        gamma_m:
          anyOf:
          - maximum: 3
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: 'Empty: by EN 1995-2 Table 2.1.'
          title: Gamma M
        diameter_mm:
          description: Of the thread.
          maximum: 40
          minimum: 3
          title: Diameter Mm
          type: number
        embedded_mm:
          description: The threaded length in the timber.
          maximum: 5000
          minimum: 10
          title: Embedded Mm
          type: number
        lost_depth_mm:
          default: 0
          description: Decayed. It is taken off that length.
          maximum: 20000
          minimum: 0
          title: Lost Depth Mm
          type: number
        lost_width_mm:
          anyOf:
          - maximum: 20000
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Decayed. It is taken off edge_mm.
          title: Lost Width Mm
        edge_mm:
          anyOf:
          - maximum: 5000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: 'a_2,CG: from a side to the nearest thread, as built.'
          title: Edge Mm
        spacing_mm:
          anyOf:
          - maximum: 5000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: a_1, along the grain.
          title: Spacing Mm
        row_spacing_mm:
          anyOf:
          - maximum: 5000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: a_2, across the grain.
          title: Row Spacing Mm
        angle_deg:
          default: 90
          description: Between axis and grain.
          maximum: 90
          minimum: 30
          title: Angle Deg
          type: number
        count:
          default: 1
          maximum: 200
          minimum: 1
          title: Count
          type: integer
        force_kn:
          description: Design value, on all of them.
          maximum: 100000.0
          minimum: 0
          title: Force Kn
          type: number
        withdrawal_mpa:
          anyOf:
          - maximum: 50
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: The declared f_ax,90,k. Rods of over 12 mm need it.
          title: Withdrawal Mpa
        declared_density:
          default: 350
          description: Its ρ_a, in kg/m³.
          maximum: 1000
          minimum: 200
          title: Declared Density
          type: number
        core_mm:
          anyOf:
          - maximum: 40
            minimum: 2
            type: number
          - type: 'null'
          default: null
          description: 'Rods: the core''s diameter.'
          title: Core Mm
        wood_area_mm2:
          anyOf:
          - maximum: 10000000.0
            minimum: 100
            type: number
          - type: 'null'
          default: null
          description: 'Rods: the wood that each one loads.'
          title: Wood Area Mm2
        tensile_kn:
          anyOf:
          - exclusiveMinimum: 0
            maximum: 10000.0
            type: number
          - type: 'null'
          default: null
          description: The steel's f_tens,k, for one.
          title: Tensile Kn
      required:
      - service_class
      - diameter_mm
      - embedded_mm
      - force_kn
      title: Withdrawal
      type: object
    WorkItem:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        assignee:
          type:
          - string
          - 'null'
        expected_cost:
          type:
          - number
          - 'null'
          format: double
          readOnly: true
        simulated:
          type: boolean
          readOnly: true
        title:
          type: string
          maxLength: 300
        action:
          enum:
          - replace
          - repair
          - restress
          - rehabilitate
          - care
          - investigate
          type: string
          x-spec-enum-id: 632756ba237d1e97
          description: |-
            Decides what completing it does.

            * `replace` - Replace
            * `repair` - Repair
            * `restress` - Re-stress
            * `rehabilitate` - Rehabilitate
            * `care` - Care
            * `investigate` - Investigate
        priority:
          enum:
          - low
          - medium
          - high
          - critical
          type: string
          x-spec-enum-id: e88e28221543c897
          description: |-
            Critical work comes first.

            * `low` - Low
            * `medium` - Medium
            * `high` - High
            * `critical` - Critical
        due_on:
          type:
          - string
          - 'null'
          format: date
          description: Empty means now.
        planned_year:
          type:
          - integer
          - 'null'
          maximum: 2999
          minimum: 1900
          description: Giving it a year plans it.
        cost:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000000000000.0
          minimum: 0
          description: Empty means the estimate.
        note:
          type: string
          maxLength: 20000
        state:
          enum:
          - proposed
          - planned
          - completed
          - dismissed
          - withdrawn
          type: string
          description: |-
            * `proposed` - Proposed
            * `planned` - Planned
            * `completed` - Completed
            * `dismissed` - Dismissed
            * `withdrawn` - Withdrawn
          x-spec-enum-id: bd5a720a926d3696
          readOnly: true
        reason:
          type: string
          readOnly: true
        evidence:
          type: string
          readOnly: true
          description: The page that shows why.
        estimate:
          type:
          - number
          - 'null'
          format: double
          readOnly: true
          description: From your values and rates.
        needed:
          type: boolean
          readOnly: true
          description: Its reason still holds.
        adopted:
          type: boolean
          readOnly: true
          description: A scenario chose its year, and another may move it.
        completed_on:
          type:
          - string
          - 'null'
          format: date
          readOnly: true
        actual_cost:
          type:
          - number
          - 'null'
          format: double
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
        bridge:
          type: string
          format: uuid
        component:
          type:
          - string
          - 'null'
          format: uuid
        replacement:
          type:
          - string
          - 'null'
          format: uuid
          readOnly: true
      required:
      - actual_cost
      - adopted
      - bridge
      - completed_on
      - created_at
      - estimate
      - evidence
      - expected_cost
      - id
      - needed
      - reason
      - replacement
      - simulated
      - state
      - title
    WorkItemRequest:
      type: object
      description: Checks each field. The service that stores the record checks the
        whole.
      properties:
        assignee:
          type:
          - string
          - 'null'
        title:
          type: string
          minLength: 1
          maxLength: 300
        action:
          enum:
          - replace
          - repair
          - restress
          - rehabilitate
          - care
          - investigate
          type: string
          x-spec-enum-id: 632756ba237d1e97
          description: |-
            Decides what completing it does.

            * `replace` - Replace
            * `repair` - Repair
            * `restress` - Re-stress
            * `rehabilitate` - Rehabilitate
            * `care` - Care
            * `investigate` - Investigate
        priority:
          enum:
          - low
          - medium
          - high
          - critical
          type: string
          x-spec-enum-id: e88e28221543c897
          description: |-
            Critical work comes first.

            * `low` - Low
            * `medium` - Medium
            * `high` - High
            * `critical` - Critical
        due_on:
          type:
          - string
          - 'null'
          format: date
          description: Empty means now.
        planned_year:
          type:
          - integer
          - 'null'
          maximum: 2999
          minimum: 1900
          description: Giving it a year plans it.
        cost:
          type:
          - number
          - 'null'
          format: double
          maximum: 10000000000000.0
          minimum: 0
          description: Empty means the estimate.
        note:
          type: string
          maxLength: 20000
        bridge:
          type: string
          format: uuid
        component:
          type:
          - string
          - 'null'
          format: uuid
      required:
      - bridge
      - title
    WorkSum:
      properties:
        items:
          default: 0
          title: Items
          type: integer
        cost:
          default: 0
          description: Of the items that have one.
          title: Cost
          type: number
        without_cost:
          default: 0
          title: Without Cost
          type: integer
      title: WorkSum
      type: object
    YearOfBudget:
      properties:
        year:
          title: Year
          type: integer
        budget:
          title: Budget
          type: number
        spent:
          title: Spent
          type: number
        items:
          title: Items
          type: integer
        backlog_items:
          title: Backlog Items
          type: integer
        backlog_cost:
          title: Backlog Cost
          type: number
      required:
      - year
      - budget
      - spent
      - items
      - backlog_items
      - backlog_cost
      title: YearOfBudget
      type: object
    YearlyFigures:
      properties:
        year:
          title: Year
          type: integer
        as_of:
          description: The year's last day, or today.
          format: date
          title: As Of
          type: string
        counted_at:
          format: date-time
          title: Counted At
          type: string
        bridges:
          description: In use today, and built by then.
          title: Bridges
          type: integer
        simulated:
          title: Simulated
          type: integer
        condition:
          $ref: '#/components/schemas/StockCondition'
        inspections:
          $ref: '#/components/schemas/InspectionsDone'
        alerts_raised:
          title: Alerts Raised
          type: integer
        alerts_ended:
          title: Alerts Ended
          type: integer
        completed:
          additionalProperties:
            $ref: '#/components/schemas/WorkSum'
          description: By action, at actual cost.
          title: Completed
          type: object
        backlog:
          additionalProperties:
            $ref: '#/components/schemas/WorkSum'
          description: 'By priority: due by the year''s end, not done.'
          title: Backlog
          type: object
        today:
          anyOf:
          - $ref: '#/components/schemas/StandingToday'
          - type: 'null'
          description: Only in the report of the present year.
        budgets:
          default: []
          description: The adopted one first, then the newest.
          items:
            $ref: '#/components/schemas/BudgetEffect'
          title: Budgets
          type: array
      required:
      - year
      - as_of
      - counted_at
      - bridges
      - simulated
      - condition
      - inspections
      - alerts_raised
      - alerts_ended
      - completed
      - backlog
      - today
      title: YearlyFigures
      type: object
    Problem:
      type: object
      required:
      - type
      - title
      - status
      - detail
      - errors
      properties:
        type:
          type: string
        title:
          type: string
        status:
          type: integer
        detail:
          type: string
        errors:
          type: array
          items:
            type: object
            required:
            - cause
            properties:
              field:
                type:
                - string
                - 'null'
              row:
                type: integer
              column:
                type:
                - string
                - 'null'
              cause:
                type: string
  securitySchemes:
    cookieAuth:
      type: apiKey
      in: cookie
      name: sessionid
    token:
      type: http
      scheme: bearer
