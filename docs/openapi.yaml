openapi: 3.0.3
info:
  title: Regulation Portal API
  version: '1'
  description: Times are UTC, and money and other exact numbers are strings.
paths:
  /api/v1/agc-studies/:
    post:
      operationId: agc_studies_create
      description: Simulate automatic generation control for resources that you may
        read. Nothing is saved.
      tags:
      - agc-studies
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AgcStudyPlanRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AgcStudy'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/audit-queue/:
    get:
      operationId: audit_queue_list
      description: The tests that await review, most pressing first.
      parameters:
      - name: cursor
        required: false
        in: query
        description: Marks the page. Take it from `next` or `previous`.
        schema:
          type: string
      - in: query
        name: market
        schema:
          type: string
          minLength: 1
      - name: page_size
        required: false
        in: query
        description: The default is 200, and the most is 1000.
        schema:
          type: integer
          minimum: 1
      - in: query
        name: resource
        schema:
          type: integer
      tags:
      - audit-queue
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedQueuedAuditTestList'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/audit-reports/:
    get:
      operationId: audit_reports_list
      description: Issued audit reports, which never change.
      parameters:
      - name: cursor
        required: false
        in: query
        description: Marks the page. Take it from `next` or `previous`.
        schema:
          type: string
      - in: query
        name: market
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: The default is 200, and the most is 1000.
        schema:
          type: integer
          minimum: 1
      - in: query
        name: resource
        schema:
          type: integer
      tags:
      - audit-reports
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedAuditReportList'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
    post:
      operationId: audit_reports_create
      description: Issue a report on a resource's accepted tests. Staff only.
      tags:
      - audit-reports
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewAuditReportRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AuditReport'
          description: Created
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/audit-reports/{id}/:
    get:
      operationId: audit_reports_retrieve
      description: Fetch one by its id. Issued audit reports, which never change.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - audit-reports
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AuditReport'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/audit-reports/{id}/data/:
    get:
      operationId: audit_reports_data
      description: The four-second data of every test behind the ratings, as CSV.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - audit-reports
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
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/audit-reports/{id}/pdf/:
    get:
      operationId: audit_reports_pdf
      description: The report as a PDF.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - audit-reports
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
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/audit-standings/:
    get:
      operationId: audit_standings_list
      description: Where each approved resource stands with its audits.
      parameters:
      - name: cursor
        required: false
        in: query
        description: Marks the page. Take it from `next` or `previous`.
        schema:
          type: string
      - in: query
        name: market
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: The default is 200, and the most is 1000.
        schema:
          type: integer
          minimum: 1
      tags:
      - audit-standings
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedAuditStandingList'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/audit-tests/:
    get:
      operationId: audit_tests_list
      description: The qualifying intervals found in official telemetry. Scores are
        in percent.
      parameters:
      - name: cursor
        required: false
        in: query
        description: Marks the page. Take it from `next` or `previous`.
        schema:
          type: string
      - in: query
        name: date
        schema:
          type: string
          format: date
        description: An operating day.
      - in: query
        name: first_date
        schema:
          type: string
          format: date
      - in: query
        name: last_date
        schema:
          type: string
          format: date
      - in: query
        name: market
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: The default is 200, and the most is 1000.
        schema:
          type: integer
          minimum: 1
      - in: query
        name: resource
        schema:
          type: integer
      - in: query
        name: start_before
        schema:
          type: string
          format: date-time
      - in: query
        name: start_from
        schema:
          type: string
          format: date-time
      - in: query
        name: status
        schema:
          type: string
          x-spec-enum-id: bc1e6217363c7b29
          enum:
          - accepted
          - excluded
          - pending
          - superseded
        description: |-
          * `pending` - To review
          * `accepted` - Accepted
          * `excluded` - Excluded
          * `superseded` - Superseded by a correction
      tags:
      - audit-tests
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedAuditTestList'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/audit-tests/{id}/:
    get:
      operationId: audit_tests_retrieve
      description: Fetch one by its id. The qualifying intervals found in official
        telemetry. Scores are in percent.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - audit-tests
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AuditTest'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/audit-tests/{id}/data/:
    get:
      operationId: audit_tests_data
      description: The test's four-second data as CSV.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - audit-tests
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
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/audit-tests/{id}/review/:
    post:
      operationId: audit_tests_review
      description: Accept or exclude a test. Staff only.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - audit-tests
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AuditTestReviewRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AuditTest'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/audit-tests/accept/:
    post:
      operationId: audit_tests_accept
      description: Accept many pending tests by id, all or none. Staff only.
      tags:
      - audit-tests
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AcceptAuditTestsRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AcceptedAuditTests'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/awards/:
    get:
      operationId: awards_list
      description: Whether each of your resources was selected in each hour, for which
        part of it, and why.
      parameters:
      - name: cursor
        required: false
        in: query
        description: Marks the page. Take it from `next` or `previous`.
        schema:
          type: string
      - in: query
        name: date
        schema:
          type: string
          format: date
        description: An operating day.
      - in: query
        name: first_date
        schema:
          type: string
          format: date
      - in: query
        name: is_selected
        schema:
          type: boolean
      - in: query
        name: last_date
        schema:
          type: string
          format: date
      - in: query
        name: market
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: The default is 200, and the most is 1000.
        schema:
          type: integer
          minimum: 1
      - in: query
        name: resource
        schema:
          type: integer
      - in: query
        name: run
        schema:
          type: integer
      - in: query
        name: start_before
        schema:
          type: string
          format: date-time
      - in: query
        name: start_from
        schema:
          type: string
          format: date-time
      tags:
      - awards
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedAwardList'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/awards/{id}/:
    get:
      operationId: awards_retrieve
      description: Fetch one by its id. Whether each of your resources was selected
        in each hour, for which part of it, and why.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - awards
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Award'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/awards/{id}/break-even/:
    get:
      operationId: awards_break_even
      description: The capacity offer below which the resource wins. It is a 409 until
        the hour has ended.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - awards
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BreakEven'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/changes/:
    get:
      operationId: changes_list
      description: 'The change log: who did what, when, and by which channel.'
      parameters:
      - in: query
        name: action
        schema:
          type: string
      - name: cursor
        required: false
        in: query
        description: Marks the page. Take it from `next` or `previous`.
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: The default is 200, and the most is 1000.
        schema:
          type: integer
          minimum: 1
      - in: query
        name: participant
        schema:
          type: integer
      - in: query
        name: recorded_before
        schema:
          type: string
          format: date-time
      - in: query
        name: recorded_from
        schema:
          type: string
          format: date-time
      - in: query
        name: search
        schema:
          type: string
      tags:
      - changes
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedChangeList'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/changes/{id}/:
    get:
      operationId: changes_retrieve
      description: 'Fetch one by its id. The change log: who did what, when, and by
        which channel.'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - changes
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Change'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/disputes/:
    get:
      operationId: disputes_list
      description: Objections to lines of statements. An upheld one names the statement
        that corrects it, once issued.
      parameters:
      - name: cursor
        required: false
        in: query
        description: Marks the page. Take it from `next` or `previous`.
        schema:
          type: string
      - in: query
        name: market
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: The default is 200, and the most is 1000.
        schema:
          type: integer
          minimum: 1
      - in: query
        name: statement
        schema:
          type: integer
      - in: query
        name: status
        schema:
          type: string
          x-spec-enum-id: 37a6fc4285ea12b3
          enum:
          - open
          - rejected
          - upheld
          - withdrawn
        description: |-
          * `open` - Open
          * `upheld` - Upheld
          * `rejected` - Rejected
          * `withdrawn` - Withdrawn
      tags:
      - disputes
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedDisputeList'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
    post:
      operationId: disputes_create
      description: Dispute a line of your own current statement.
      tags:
      - disputes
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewDisputeRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Dispute'
          description: Created
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/disputes/{id}/:
    get:
      operationId: disputes_retrieve
      description: Fetch one by its id. Objections to lines of statements. An upheld
        one names the statement that corrects it, once issued.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - disputes
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Dispute'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/disputes/{id}/answer/:
    post:
      operationId: disputes_answer
      description: Uphold or reject it. Staff only.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - disputes
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DisputeAnswerRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Dispute'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/disputes/{id}/withdraw/:
    post:
      operationId: disputes_withdraw
      description: Take back your own open dispute.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - disputes
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Dispute'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/energy-offers/:
    get:
      operationId: energy_offers_list
      description: Energy offer curves, newest first. The newest for a day or an hour
        is the one that counts.
      parameters:
      - name: cursor
        required: false
        in: query
        description: Marks the page. Take it from `next` or `previous`.
        schema:
          type: string
      - in: query
        name: date
        schema:
          type: string
          format: date
        description: An operating day.
      - in: query
        name: first_date
        schema:
          type: string
          format: date
      - in: query
        name: last_date
        schema:
          type: string
          format: date
      - in: query
        name: market
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: The default is 200, and the most is 1000.
        schema:
          type: integer
          minimum: 1
      - in: query
        name: resource
        schema:
          type: integer
      tags:
      - energy-offers
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedEnergyOfferList'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
    post:
      operationId: energy_offers_create
      description: Submit a curve. One that is already in place is returned, and not
        saved again.
      tags:
      - energy-offers
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/EnergyOfferRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EnergyOffer'
          description: Created
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/energy-offers/{id}/:
    get:
      operationId: energy_offers_retrieve
      description: Fetch one by its id. Energy offer curves, newest first. The newest
        for a day or an hour is the one that counts.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - energy-offers
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EnergyOffer'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/energy-prices/:
    get:
      operationId: energy_prices_list
      description: Locational marginal prices in $/MWh, newest first. Public.
      parameters:
      - name: cursor
        required: false
        in: query
        description: Marks the page. Take it from `next` or `previous`.
        schema:
          type: string
      - in: query
        name: date
        schema:
          type: string
          format: date
        description: An operating day.
      - in: query
        name: first_date
        schema:
          type: string
          format: date
      - in: query
        name: history
        schema:
          type: boolean
        description: Include versions that have been replaced.
      - in: query
        name: last_date
        schema:
          type: string
          format: date
      - in: query
        name: market
        schema:
          type: string
      - in: query
        name: node
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: The default is 200, and the most is 1000.
        schema:
          type: integer
          minimum: 1
      - in: query
        name: stage
        schema:
          type: string
          x-spec-enum-id: c54909278c5b0a63
          enum:
          - final
          - forecast
          - preliminary
        description: |-
          * `forecast` - Forecast
          * `preliminary` - Preliminary
          * `final` - Final
      - in: query
        name: start_before
        schema:
          type: string
          format: date-time
      - in: query
        name: start_from
        schema:
          type: string
          format: date-time
      tags:
      - energy-prices
      security:
      - token: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedEnergyPriceList'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
    post:
      operationId: energy_prices_create
      description: Enter a forecast. It never replaces a real-time price. Staff only.
      tags:
      - energy-prices
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/EnergyForecastRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SavedCount'
          description: Created
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/energy-prices/{id}/:
    get:
      operationId: energy_prices_retrieve
      description: Fetch one by its id. Locational marginal prices in $/MWh, newest
        first. Public.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - energy-prices
      security:
      - token: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EnergyPrice'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/imports/:
    get:
      operationId: imports_list
      description: Your uploads of the last day, each with what was understood of
        it and every fault.
      parameters:
      - name: cursor
        required: false
        in: query
        description: Marks the page. Take it from `next` or `previous`.
        schema:
          type: string
      - in: query
        name: market
        schema:
          type: string
      - in: query
        name: name
        schema:
          type: string
        description: The file's name.
      - name: page_size
        required: false
        in: query
        description: The default is 200, and the most is 1000.
        schema:
          type: integer
          minimum: 1
      - in: query
        name: uploaded_from
        schema:
          type: string
          format: date-time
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
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
    post:
      operationId: imports_create
      description: Import any supported file, all or nothing, or with `dry_run` only
        check it.
      tags:
      - imports
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/NewImportRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ImportJob'
          description: Accepted
          headers:
            Location:
              description: The job to poll.
              required: true
              schema:
                type: string
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/imports/{id}/:
    get:
      operationId: imports_retrieve
      description: Fetch one by its id. Your uploads of the last day, each with what
        was understood of it and every fault.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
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
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
    delete:
      operationId: imports_destroy
      description: Discard an unsaved upload.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - imports
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/imports/{id}/check/:
    post:
      operationId: imports_check
      description: Check an unsaved upload again. These options replace all of the
        earlier ones.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - imports
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/ImportOptionsRequest'
          application/json:
            schema:
              $ref: '#/components/schemas/ImportOptionsRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ImportJob'
          description: Accepted
          headers:
            Location:
              description: The job to poll.
              required: true
              schema:
                type: string
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/imports/{id}/confirm/:
    post:
      operationId: imports_confirm
      description: Save an upload that is ready. Offers are judged by the clock as
        they are saved.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - imports
      security:
      - token: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ImportJob'
          description: Accepted
          headers:
            Location:
              description: The job to poll.
              required: true
              schema:
                type: string
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/imports/template/:
    get:
      operationId: imports_template
      description: The headings of a table that can be imported, with example rows.
      parameters:
      - in: query
        name: extension
        schema:
          enum:
          - csv
          - xlsx
          type: string
          x-spec-enum-id: b48a7dc2cc239c88
          default: csv
          minLength: 1
        description: |-
          * `csv` - csv
          * `xlsx` - xlsx
      - in: query
        name: kind
        schema:
          enum:
          - offers
          - energy_offers
          - telemetry
          - requirements
          - requirement_schedule
          - system_data
          - load_obligations
          - payments
          type: string
          x-spec-enum-id: 77b7d762c9a5aca6
          minLength: 1
        description: |-
          * `offers` - offers
          * `energy_offers` - energy_offers
          * `telemetry` - telemetry
          * `requirements` - requirements
          * `requirement_schedule` - requirement_schedule
          * `system_data` - system_data
          * `load_obligations` - load_obligations
          * `payments` - payments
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
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/instructed-tests/:
    get:
      operationId: instructed_tests_list
      description: Hours in which staff will step a resource's setpoint.
      parameters:
      - name: cursor
        required: false
        in: query
        description: Marks the page. Take it from `next` or `previous`.
        schema:
          type: string
      - in: query
        name: date
        schema:
          type: string
          format: date
        description: An operating day.
      - in: query
        name: first_date
        schema:
          type: string
          format: date
      - in: query
        name: last_date
        schema:
          type: string
          format: date
      - in: query
        name: market
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: The default is 200, and the most is 1000.
        schema:
          type: integer
          minimum: 1
      - in: query
        name: resource
        schema:
          type: integer
      - in: query
        name: start_before
        schema:
          type: string
          format: date-time
      - in: query
        name: start_from
        schema:
          type: string
          format: date-time
      tags:
      - instructed-tests
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedInstructedTestList'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
    post:
      operationId: instructed_tests_create
      description: Schedule a test, and tell the participant. Staff only.
      tags:
      - instructed-tests
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewInstructedTestRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/InstructedTest'
          description: Created
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/instructed-tests/{id}/:
    get:
      operationId: instructed_tests_retrieve
      description: Fetch one by its id. Hours in which staff will step a resource's
        setpoint.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - instructed-tests
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/InstructedTest'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/instructed-tests/{id}/cancel/:
    post:
      operationId: instructed_tests_cancel
      description: Cancel a test that has not begun. Staff only.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - instructed-tests
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/InstructedTest'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/ito-queries/:
    get:
      operationId: ito_queries_list
      description: The market monitor's requests that an inter-temporal opportunity
        cost (ITO) be justified.
      parameters:
      - name: cursor
        required: false
        in: query
        description: Marks the page. Take it from `next` or `previous`.
        schema:
          type: string
      - in: query
        name: date
        schema:
          type: string
          format: date
        description: An operating day.
      - in: query
        name: first_date
        schema:
          type: string
          format: date
      - in: query
        name: is_open
        schema:
          type: boolean
      - in: query
        name: last_date
        schema:
          type: string
          format: date
      - in: query
        name: market
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: The default is 200, and the most is 1000.
        schema:
          type: integer
          minimum: 1
      - in: query
        name: resource
        schema:
          type: integer
      tags:
      - ito-queries
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedItoQueryList'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
    post:
      operationId: ito_queries_create
      description: Ask for a justification. The market monitor only.
      tags:
      - ito-queries
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewItoQueryRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ItoQuery'
          description: Created
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/ito-queries/{id}/:
    get:
      operationId: ito_queries_retrieve
      description: Fetch one by its id. The market monitor's requests that an inter-temporal
        opportunity cost (ITO) be justified.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - ito-queries
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ItoQuery'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/ito-queries/{id}/answer/:
    post:
      operationId: ito_queries_answer
      description: Give the justification. The lead participant only.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - ito-queries
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ItoJustificationRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ItoQuery'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/ito-queries/{id}/close/:
    post:
      operationId: ito_queries_close
      description: Record the outcome. The market monitor only.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - ito-queries
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ItoOutcomeRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ItoQuery'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/ito-queries/comparison/:
    get:
      operationId: ito_queries_comparison
      description: Each resource's ITO over a period and day by day, with the highest
        mean first.
      parameters:
      - name: cursor
        required: false
        in: query
        description: Marks the page. Take it from `next` or `previous`.
        schema:
          type: string
      - in: query
        name: first_date
        schema:
          type: string
          format: date
        required: true
      - in: query
        name: last_date
        schema:
          type: string
          format: date
        required: true
      - in: query
        name: market
        schema:
          type: string
          minLength: 1
      - name: page_size
        required: false
        in: query
        description: The default is 200, and the most is 1000.
        schema:
          type: integer
          minimum: 1
      tags:
      - ito-queries
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedItoSummaryList'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/jobs/:
    get:
      operationId: jobs_list
      description: Background work. Poll a job until its status is `succeeded` or
        `failed`.
      parameters:
      - name: cursor
        required: false
        in: query
        description: Marks the page. Take it from `next` or `previous`.
        schema:
          type: string
      - in: query
        name: market
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: The default is 200, and the most is 1000.
        schema:
          type: integer
          minimum: 1
      - in: query
        name: status
        schema:
          type: string
          x-spec-enum-id: f6eb95efbb794950
          enum:
          - failed
          - queued
          - running
          - succeeded
        description: |-
          * `queued` - Queued
          * `running` - Running
          * `succeeded` - Succeeded
          * `failed` - Failed
      tags:
      - jobs
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedJobList'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/jobs/{id}/:
    get:
      operationId: jobs_retrieve
      description: Fetch one by its id. Background work. Poll a job until its status
        is `succeeded` or `failed`.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - jobs
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/jobs/{id}/retry/:
    post:
      operationId: jobs_retry
      description: Run a failed job again.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - jobs
      security:
      - token: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: Accepted
          headers:
            Location:
              description: The job to poll.
              required: true
              schema:
                type: string
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/load-obligations/:
    get:
      operationId: load_obligations_list
      description: Each participant's real-time load obligation, by hour.
      parameters:
      - name: cursor
        required: false
        in: query
        description: Marks the page. Take it from `next` or `previous`.
        schema:
          type: string
      - in: query
        name: date
        schema:
          type: string
          format: date
        description: An operating day.
      - in: query
        name: first_date
        schema:
          type: string
          format: date
      - in: query
        name: history
        schema:
          type: boolean
        description: Include versions that have been replaced.
      - in: query
        name: last_date
        schema:
          type: string
          format: date
      - in: query
        name: market
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: The default is 200, and the most is 1000.
        schema:
          type: integer
          minimum: 1
      - in: query
        name: participant
        schema:
          type: integer
      - in: query
        name: start_before
        schema:
          type: string
          format: date-time
      - in: query
        name: start_from
        schema:
          type: string
          format: date-time
      tags:
      - load-obligations
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedLoadObligationList'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
    post:
      operationId: load_obligations_create
      description: Record or correct loads. Staff only.
      tags:
      - load-obligations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/LoadObligationBatchRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SavedCount'
          description: Created
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/load-obligations/{id}/:
    get:
      operationId: load_obligations_retrieve
      description: Fetch one by its id. Each participant's real-time load obligation,
        by hour.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - load-obligations
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/LoadObligation'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/markets/:
    get:
      operationId: markets_list
      description: The markets that this portal hosts. Anyone may read them, and staff
        change them.
      parameters:
      - name: cursor
        required: false
        in: query
        description: Marks the page. Take it from `next` or `previous`.
        schema:
          type: string
      - in: query
        name: is_shadow
        schema:
          type: boolean
      - name: page_size
        required: false
        in: query
        description: The default is 200, and the most is 1000.
        schema:
          type: integer
          minimum: 1
      - in: query
        name: rulebook
        schema:
          type: string
      - in: query
        name: slug
        schema:
          type: string
      tags:
      - markets
      security:
      - token: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedMarketList'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
    post:
      operationId: markets_create
      description: Create a market.
      tags:
      - markets
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/MarketRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Market'
          description: Created
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/markets/{id}/:
    get:
      operationId: markets_retrieve
      description: Fetch one by its id. The markets that this portal hosts. Anyone
        may read them, and staff change them.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - markets
      security:
      - token: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Market'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
    patch:
      operationId: markets_update
      description: Change a market. Its slug, rulebook and time zone are fixed once
        it holds any record.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - markets
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedMarketRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Market'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/markets/{id}/parameters/:
    get:
      operationId: markets_parameters
      description: The parameters in force on a day, and the editions that follow
        it.
      parameters:
      - in: query
        name: date
        schema:
          type: string
          format: date
        description: An operating day. Today, unless given.
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - markets
      security:
      - token: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MarketParameters'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
    post:
      operationId: markets_publish_parameters
      description: Publish a change ahead of its date.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - markets
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ParameterChangeRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MarketParameters'
          description: Created
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/monthly-statements/:
    get:
      operationId: monthly_statements_list
      description: Monthly statements. One comes with the daily statements that it
        adds up.
      parameters:
      - name: cursor
        required: false
        in: query
        description: Marks the page. Take it from `next` or `previous`.
        schema:
          type: string
      - in: query
        name: history
        schema:
          type: boolean
        description: Include versions that have been replaced.
      - in: query
        name: is_final
        schema:
          type: boolean
      - in: query
        name: market
        schema:
          type: string
      - in: query
        name: month
        schema:
          type: string
          format: date
        description: Its first day.
      - name: page_size
        required: false
        in: query
        description: The default is 200, and the most is 1000.
        schema:
          type: integer
          minimum: 1
      - in: query
        name: participant
        schema:
          type: integer
      tags:
      - monthly-statements
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedMonthlyStatementList'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/monthly-statements/{id}/:
    get:
      operationId: monthly_statements_retrieve
      description: Fetch one by its id. Monthly statements. One comes with the daily
        statements that it adds up.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - monthly-statements
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MonthlyStatementDetail'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/monthly-statements/{id}/csv/:
    get:
      operationId: monthly_statements_csv
      description: Every line, as CSV.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - monthly-statements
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
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/monthly-statements/{id}/pdf/:
    get:
      operationId: monthly_statements_pdf
      description: The statement as a PDF. It is the same file every time.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - monthly-statements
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
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/monthly-statements/{id}/xlsx/:
    get:
      operationId: monthly_statements_xlsx
      description: Every line, as a workbook.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - monthly-statements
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
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/monthly-statements/issue/:
    post:
      operationId: monthly_statements_issue
      description: Issue a month whose days are all settled. Staff only.
      tags:
      - monthly-statements
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/IssueMonthRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedMonthlyStatementList'
          description: Created
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/notices/:
    get:
      operationId: notices_list
      description: What the portal has told you.
      parameters:
      - name: cursor
        required: false
        in: query
        description: Marks the page. Take it from `next` or `previous`.
        schema:
          type: string
      - in: query
        name: is_open
        schema:
          type: boolean
      - in: query
        name: market
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: The default is 200, and the most is 1000.
        schema:
          type: integer
          minimum: 1
      tags:
      - notices
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedNoticeList'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/notices/{id}/:
    get:
      operationId: notices_retrieve
      description: Fetch one by its id. What the portal has told you.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - notices
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Notice'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/notices/{id}/dismiss/:
    post:
      operationId: notices_dismiss
      description: Take a notice off the home page.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - notices
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/offers/:
    get:
      operationId: offers_list
      description: Offers, one for each resource and day on which something was submitted.
      parameters:
      - name: cursor
        required: false
        in: query
        description: Marks the page. Take it from `next` or `previous`.
        schema:
          type: string
      - in: query
        name: date
        schema:
          type: string
          format: date
        description: An operating day.
      - in: query
        name: first_date
        schema:
          type: string
          format: date
      - in: query
        name: history
        schema:
          type: boolean
        description: Include versions that have been replaced.
      - in: query
        name: last_date
        schema:
          type: string
          format: date
      - in: query
        name: market
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: The default is 200, and the most is 1000.
        schema:
          type: integer
          minimum: 1
      - in: query
        name: resource
        schema:
          type: integer
      tags:
      - offers
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedOfferList'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
    post:
      operationId: offers_create
      description: 'Submit a daily offer. To edit one, submit it again: the earlier
        version is kept.'
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: 'Makes a retry safe: the same key and request get the first answer
          again.'
      - in: header
        name: If-Match
        schema:
          type: string
        description: The day's ETag. If it is stale, the answer is 412.
      tags:
      - offers
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DailyOfferRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Offer'
          description: Created
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DryRun'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/offers/{id}/:
    get:
      operationId: offers_retrieve
      description: One version. Its ETag is stale once the version has been replaced.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - offers
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Offer'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/offers/{id}/compare/:
    get:
      operationId: offers_compare
      description: How this version differs from another of the same resource.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      - in: query
        name: other
        schema:
          type: integer
          maximum: 4611686018427387904
          minimum: 1
          format: int64
        description: The id of the version to start from.
        required: true
      tags:
      - offers
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OfferComparison'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/offers/{id}/resubmit/:
    post:
      operationId: offers_resubmit
      description: Offer again what this version offered, in every part of a day that
        is still open.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: 'Makes a retry safe: the same key and request get the first answer
          again.'
      - in: header
        name: If-Match
        schema:
          type: string
        description: The day's ETag. If it is stale, the answer is 412.
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - offers
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ResubmissionRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Offer'
          description: Created
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DryRun'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/offers/day/:
    get:
      operationId: offers_day
      description: What a resource offers in each hour of a day, with each field's
        deadline and the day's ETag.
      parameters:
      - in: query
        name: date
        schema:
          type: string
          format: date
        required: true
      - in: query
        name: resource
        schema:
          type: integer
        required: true
      tags:
      - offers
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OfferDay'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/offers/export/:
    get:
      operationId: offers_export
      description: A day's offers or energy offers, as a file that can be submitted
        again.
      parameters:
      - in: query
        name: date
        schema:
          type: string
          format: date
        required: true
      - in: query
        name: extension
        schema:
          enum:
          - csv
          - xlsx
          type: string
          x-spec-enum-id: b48a7dc2cc239c88
          default: csv
          minLength: 1
        description: |-
          * `csv` - csv
          * `xlsx` - xlsx
      - in: query
        name: market
        schema:
          type: string
          minLength: 1
      - in: query
        name: table
        schema:
          enum:
          - offers
          - energy-offers
          type: string
          x-spec-enum-id: 87a533e6b900623e
          default: offers
          minLength: 1
        description: |-
          * `offers` - offers
          * `energy-offers` - energy-offers
      tags:
      - offers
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
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/ownerships/:
    get:
      operationId: ownerships_list
      description: Your own shares, and all those in resources that you lead. A set
        applies until the next date's does.
      parameters:
      - name: cursor
        required: false
        in: query
        description: Marks the page. Take it from `next` or `previous`.
        schema:
          type: string
      - in: query
        name: market
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: The default is 200, and the most is 1000.
        schema:
          type: integer
          minimum: 1
      - in: query
        name: resource
        schema:
          type: integer
      tags:
      - ownerships
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedOwnershipList'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/ownerships/{id}/:
    get:
      operationId: ownerships_retrieve
      description: Fetch one by its id. Your own shares, and all those in resources
        that you lead. A set applies until the next date's does.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - ownerships
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Ownership'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/participants/:
    get:
      operationId: participants_list
      description: Your own participant, or all of them for staff and the market monitor.
      parameters:
      - in: query
        name: code
        schema:
          type: string
      - name: cursor
        required: false
        in: query
        description: Marks the page. Take it from `next` or `previous`.
        schema:
          type: string
      - in: query
        name: name
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: The default is 200, and the most is 1000.
        schema:
          type: integer
          minimum: 1
      tags:
      - participants
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedParticipantList'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
    post:
      operationId: participants_create
      description: Add a participant. Staff only.
      tags:
      - participants
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ParticipantRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Participant'
          description: Created
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/participants/{id}/:
    get:
      operationId: participants_retrieve
      description: Fetch one by its id. Your own participant, or all of them for staff
        and the market monitor.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - participants
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Participant'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
    patch:
      operationId: participants_update
      description: Change a participant's name or code. Staff only.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - participants
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedParticipantRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Participant'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/payment-differences/:
    get:
      operationId: payment_differences_list
      description: What a real market paid against what the portal works out, largest
        difference first.
      parameters:
      - name: cursor
        required: false
        in: query
        description: Marks the page. Take it from `next` or `previous`.
        schema:
          type: string
      - in: query
        name: first_date
        schema:
          type: string
          format: date
        required: true
      - in: query
        name: last_date
        schema:
          type: string
          format: date
        required: true
      - in: query
        name: market
        schema:
          type: string
          minLength: 1
      - name: page_size
        required: false
        in: query
        description: The default is 200, and the most is 1000.
        schema:
          type: integer
          minimum: 1
      tags:
      - payment-differences
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedPaymentDifferenceList'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/payment-differences/left-out/:
    get:
      operationId: payment_differences_left_out
      description: The settled days that are not compared, as they lie outside their
        resource's run of payments.
      parameters:
      - name: cursor
        required: false
        in: query
        description: Marks the page. Take it from `next` or `previous`.
        schema:
          type: string
      - in: query
        name: first_date
        schema:
          type: string
          format: date
        required: true
      - in: query
        name: last_date
        schema:
          type: string
          format: date
        required: true
      - in: query
        name: market
        schema:
          type: string
          minLength: 1
      - name: page_size
        required: false
        in: query
        description: The default is 200, and the most is 1000.
        schema:
          type: integer
          minimum: 1
      tags:
      - payment-differences
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedDayLeftOutList'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/payments/:
    get:
      operationId: payments_list
      description: What a real market says that it paid, by resource and hour or interval.
      parameters:
      - name: cursor
        required: false
        in: query
        description: Marks the page. Take it from `next` or `previous`.
        schema:
          type: string
      - in: query
        name: date
        schema:
          type: string
          format: date
        description: An operating day.
      - in: query
        name: first_date
        schema:
          type: string
          format: date
      - in: query
        name: history
        schema:
          type: boolean
        description: Include versions that have been replaced.
      - in: query
        name: last_date
        schema:
          type: string
          format: date
      - in: query
        name: market
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: The default is 200, and the most is 1000.
        schema:
          type: integer
          minimum: 1
      - in: query
        name: resource
        schema:
          type: integer
      - in: query
        name: start_before
        schema:
          type: string
          format: date-time
      - in: query
        name: start_from
        schema:
          type: string
          format: date-time
      tags:
      - payments
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedPaymentList'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
    post:
      operationId: payments_create
      description: Record or correct payments to your own resources.
      tags:
      - payments
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PaymentBatchRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SavedCount'
          description: Created
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/payments/{id}/:
    get:
      operationId: payments_retrieve
      description: Fetch one by its id. What a real market says that it paid, by resource
        and hour or interval.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - payments
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Payment'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/performance/{id}/:
    get:
      operationId: performance_retrieve
      description: A month's scores, in all and by day.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      - in: query
        name: month
        schema:
          type: string
          minLength: 1
          pattern: ^20[0-9]{2}-(0[1-9]|1[0-2])$
        description: Like 2026-05. The default is the last month on regulation.
      tags:
      - performance
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PerformanceMonth'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/performance/{id}/advice/:
    get:
      operationId: performance_advice
      description: What should I offer? The score and revenue of recorded hours under
        other rates and limits.
      parameters:
      - in: query
        name: arr_mw_per_min
        schema:
          type: string
          format: decimal
          pattern: ^-?\d{0,17}(?:\.\d{0,1})?$
      - in: query
        name: days
        schema:
          type: integer
          maximum: 7
          minimum: 1
          default: 7
      - in: query
        name: high_limit_mw
        schema:
          type: string
          format: decimal
          pattern: ^-?\d{0,17}(?:\.\d{0,1})?$
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      - in: query
        name: last_date
        schema:
          type: string
          format: date
        description: The default is the last day on regulation.
      - in: query
        name: low_limit_mw
        schema:
          type: string
          format: decimal
          pattern: ^-?\d{0,17}(?:\.\d{0,1})?$
      tags:
      - performance
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Advice'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/performance/{id}/pdf/:
    get:
      operationId: performance_pdf
      description: The monthly performance report, with the envelopes of the lowest
        hours.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      - in: query
        name: month
        schema:
          type: string
          minLength: 1
          pattern: ^20[0-9]{2}-(0[1-9]|1[0-2])$
        description: Like 2026-05. The default is the last month on regulation.
      tags:
      - performance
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
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/prices/:
    get:
      operationId: prices_list
      description: Hourly regulation prices in $/MW, each with its twelve five-minute
        prices, newest first. Public.
      parameters:
      - name: cursor
        required: false
        in: query
        description: Marks the page. Take it from `next` or `previous`.
        schema:
          type: string
      - in: query
        name: date
        schema:
          type: string
          format: date
        description: An operating day.
      - in: query
        name: first_date
        schema:
          type: string
          format: date
      - in: query
        name: history
        schema:
          type: boolean
        description: Include versions that have been replaced.
      - in: query
        name: last_date
        schema:
          type: string
          format: date
      - in: query
        name: market
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: The default is 200, and the most is 1000.
        schema:
          type: integer
          minimum: 1
      - in: query
        name: stage
        schema:
          type: string
          x-spec-enum-id: c54909278c5b0a63
          enum:
          - final
          - forecast
          - preliminary
        description: |-
          * `forecast` - Forecast
          * `preliminary` - Preliminary
          * `final` - Final
      - in: query
        name: start_before
        schema:
          type: string
          format: date-time
      - in: query
        name: start_from
        schema:
          type: string
          format: date-time
      tags:
      - prices
      security:
      - token: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedPriceList'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/prices/{id}/:
    get:
      operationId: prices_retrieve
      description: Fetch one by its id. Hourly regulation prices in $/MW, each with
        its twelve five-minute prices, newest first. Public.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - prices
      security:
      - token: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Price'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/prices/correct/:
    post:
      operationId: prices_correct
      description: Publish final prices in place of those that selection set for an
        ended hour. Staff only.
      tags:
      - prices
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PriceCorrectionRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Price'
          description: Created
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/prices/finalize/:
    post:
      operationId: prices_finalize
      description: Make final the selection prices of a day's hours that have ended.
        Staff only.
      tags:
      - prices
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/FinalizePricesRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SavedCount'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/qualifications/{id}/:
    get:
      operationId: qualifications_retrieve
      description: The factors in force, those proposed, and the evidence for ending
        a test.
      parameters:
      - in: query
        name: energy_mwh
        schema:
          type: string
          format: decimal
          pattern: ^-?\d{0,15}(?:\.\d{0,3})?$
        description: Usable energy, if it is a store.
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - qualifications
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Qualification'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/qualifications/{id}/accept-factors/:
    post:
      operationId: qualifications_accept_factors
      description: Accept either proposed factor or both. Staff only.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - qualifications
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AcceptFactorsRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Qualification'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/qualifications/{id}/end-test/:
    post:
      operationId: qualifications_end_test
      description: Qualify or reject a resource in the test environment. Staff only.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - qualifications
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/QualificationDecisionRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Qualification'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/requirement-schedules/:
    get:
      operationId: requirement_schedules_list
      description: Requirements by month, day type and hour. Published schedules are
        public, and drafts are not.
      parameters:
      - name: cursor
        required: false
        in: query
        description: Marks the page. Take it from `next` or `previous`.
        schema:
          type: string
      - in: query
        name: is_draft
        schema:
          type: boolean
      - in: query
        name: market
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: The default is 200, and the most is 1000.
        schema:
          type: integer
          minimum: 1
      tags:
      - requirement-schedules
      security:
      - token: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedScheduleList'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
    post:
      operationId: requirement_schedules_create
      description: Start a draft. Staff only.
      tags:
      - requirement-schedules
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewScheduleRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ScheduleDetail'
          description: Created
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/requirement-schedules/{id}/:
    get:
      operationId: requirement_schedules_retrieve
      description: Fetch one by its id. Requirements by month, day type and hour.
        Published schedules are public, and drafts are not.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - requirement-schedules
      security:
      - token: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ScheduleDetail'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
    patch:
      operationId: requirement_schedules_update
      description: Change some of a draft's entries or details. Staff only.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - requirement-schedules
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedScheduleEditRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ScheduleDetail'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
    delete:
      operationId: requirement_schedules_destroy
      description: Discard a draft. Staff only.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - requirement-schedules
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/requirement-schedules/{id}/compare/:
    get:
      operationId: requirement_schedules_compare
      description: The hours in which this schedule (`new`) differs from another (`old`).
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      - in: query
        name: other
        schema:
          type: integer
          maximum: 4611686018427387904
          minimum: 1
          format: int64
        description: The default is the schedule that it replaces.
      tags:
      - requirement-schedules
      security:
      - token: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ScheduleComparison'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/requirement-schedules/{id}/publish/:
    post:
      operationId: requirement_schedules_publish
      description: Publish a draft. Staff only.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - requirement-schedules
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PublishScheduleRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ScheduleDetail'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/requirements/:
    get:
      operationId: requirements_list
      description: Each hour's requirement, a week to a page. Public.
      parameters:
      - in: query
        name: date
        schema:
          type: string
          format: date
        description: One operating day.
      - in: query
        name: first_date
        schema:
          type: string
          format: date
        description: The first day. The default is today.
      - in: query
        name: last_date
        schema:
          type: string
          format: date
        description: The last day. The default is a week from the first.
      - in: query
        name: market
        schema:
          type: string
          minLength: 1
      tags:
      - requirements
      security:
      - token: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedRequirementList'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
    post:
      operationId: requirements_create
      description: Publish single hours, in place of the schedule's. Staff only.
      tags:
      - requirements
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PublishRequirementsRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SavedCount'
          description: Created
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/requirements/share/:
    post:
      operationId: requirements_share
      description: Estimate a load's share of a day's requirements. Nothing is saved.
      tags:
      - requirements
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RequirementShareQuestionRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RequirementShares'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/reserve-awards/:
    get:
      operationId: reserve_awards_list
      description: What resources were paid for as reserve, for a rulebook with a
        regulation-up reserve charge.
      parameters:
      - name: cursor
        required: false
        in: query
        description: Marks the page. Take it from `next` or `previous`.
        schema:
          type: string
      - in: query
        name: date
        schema:
          type: string
          format: date
        description: An operating day.
      - in: query
        name: first_date
        schema:
          type: string
          format: date
      - in: query
        name: history
        schema:
          type: boolean
        description: Include versions that have been replaced.
      - in: query
        name: last_date
        schema:
          type: string
          format: date
      - in: query
        name: market
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: The default is 200, and the most is 1000.
        schema:
          type: integer
          minimum: 1
      - in: query
        name: resource
        schema:
          type: integer
      - in: query
        name: start_before
        schema:
          type: string
          format: date-time
      - in: query
        name: start_from
        schema:
          type: string
          format: date-time
      tags:
      - reserve-awards
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedReserveAwardList'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
    post:
      operationId: reserve_awards_create
      description: Record or correct reserve MW and prices. Staff only.
      tags:
      - reserve-awards
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReserveAwardBatchRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SavedCount'
          description: Created
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/reserve-awards/{id}/:
    get:
      operationId: reserve_awards_retrieve
      description: Fetch one by its id. What resources were paid for as reserve, for
        a rulebook with a regulation-up reserve charge.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - reserve-awards
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ReserveAward'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/resources/:
    get:
      operationId: resources_list
      description: The resources that your participant leads.
      parameters:
      - in: query
        name: asset_id
        schema:
          type: integer
      - name: cursor
        required: false
        in: query
        description: Marks the page. Take it from `next` or `previous`.
        schema:
          type: string
      - in: query
        name: lead_participant
        schema:
          type: integer
      - in: query
        name: market
        schema:
          type: string
      - in: query
        name: name
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: The default is 200, and the most is 1000.
        schema:
          type: integer
          minimum: 1
      - in: query
        name: status
        schema:
          type: string
          x-spec-enum-id: ac118a70455515c6
          enum:
          - pending
          - qualified
          - rejected
          - test_environment
        description: |-
          * `pending` - Awaiting approval
          * `test_environment` - Test environment
          * `qualified` - Qualified
          * `rejected` - Rejected
      - in: query
        name: type
        schema:
          type: string
          x-spec-enum-id: a79e785024fbc425
          enum:
          - atrr
          - dard
          - demand_response
          - generator
        description: |-
          * `generator` - Generator
          * `atrr` - Alternative technology (ATRR)
          * `dard` - Dispatchable demand (DARD)
          * `demand_response` - Demand response
      tags:
      - resources
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedResourceList'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
    post:
      operationId: resources_create
      description: Register a resource, which then awaits approval. For administrators
        and staff.
      tags:
      - resources
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RegistrationRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Resource'
          description: Created
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/resources/{id}/:
    get:
      operationId: resources_retrieve
      description: Fetch one by its id. The resources that your participant leads.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - resources
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Resource'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
    patch:
      operationId: resources_update
      description: Amend the details. Once the resource has been approved, only staff
        may.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - resources
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedResourceDetailsRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Resource'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/resources/{id}/approve/:
    post:
      operationId: resources_approve
      description: Admit an eligible resource, as qualified or to the test environment.
        Staff only.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - resources
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ResourceApprovalRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Resource'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/resources/{id}/checklist/:
    get:
      operationId: resources_checklist
      description: Every requirement for approval, met or not.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - resources
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Checklist'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
    post:
      operationId: resources_attest
      description: Record checklist items. Staff only.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - resources
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AttestationsRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Checklist'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/resources/{id}/dispatch-method/:
    post:
      operationId: resources_dispatch_method
      description: Give notice of a new dispatch method. To withdraw it, ask for the
        old one from the same date.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - resources
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DispatchMethodChangeRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Resource'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/resources/{id}/exclusion/:
    post:
      operationId: resources_exclusion
      description: Keep the resource out of selection, or let it back in. Staff only.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - resources
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ResourceExclusionRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Resource'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/resources/{id}/factors/:
    post:
      operationId: resources_factors
      description: Set the derate factor, the service factor or both. Staff only.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - resources
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ResourceFactorsRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Resource'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/resources/{id}/owners/:
    post:
      operationId: resources_owners
      description: Set every owner's share from a day on. Read them at `ownerships/`.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - resources
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/OwnersRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/resources/{id}/reject/:
    post:
      operationId: resources_reject
      description: Reject a registration. Staff only.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - resources
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ResourceRejectionRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Resource'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/resources/{id}/resubmit/:
    post:
      operationId: resources_resubmit
      description: Put a rejected resource before staff again.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - resources
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Resource'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/resources/{id}/sub-resources/:
    put:
      operationId: resources_sub_resources
      description: Replace an aggregate's sub-resources. Read them at `sub-resources/`.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - resources
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SubResourcesRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/revenue/:
    get:
      operationId: revenue_list
      description: Revenue by resource and product, with what performance lost.
      parameters:
      - in: query
        name: first_date
        schema:
          type: string
          format: date
        required: true
      - in: query
        name: last_date
        schema:
          type: string
          format: date
        required: true
      - in: query
        name: market
        schema:
          type: string
          minLength: 1
      - in: query
        name: resource
        schema:
          type: integer
          maximum: 4611686018427387904
          minimum: 1
          format: int64
      tags:
      - revenue
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Revenue'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/rulings/:
    get:
      operationId: rulings_list
      description: Staff's decisions on assigned hours whose telemetry will never
        come.
      parameters:
      - name: cursor
        required: false
        in: query
        description: Marks the page. Take it from `next` or `previous`.
        schema:
          type: string
      - in: query
        name: date
        schema:
          type: string
          format: date
        description: An operating day.
      - in: query
        name: first_date
        schema:
          type: string
          format: date
      - in: query
        name: history
        schema:
          type: boolean
        description: Include versions that have been replaced.
      - in: query
        name: last_date
        schema:
          type: string
          format: date
      - in: query
        name: market
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: The default is 200, and the most is 1000.
        schema:
          type: integer
          minimum: 1
      - in: query
        name: resource
        schema:
          type: integer
      - in: query
        name: start_before
        schema:
          type: string
          format: date-time
      - in: query
        name: start_from
        schema:
          type: string
          format: date-time
      tags:
      - rulings
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedRulingList'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/rulings/{id}/:
    get:
      operationId: rulings_retrieve
      description: Fetch one by its id. Staff's decisions on assigned hours whose
        telemetry will never come.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - rulings
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Ruling'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/rulings/decide/:
    post:
      operationId: rulings_decide
      description: Rule on a resource's hours. Staff only.
      tags:
      - rulings
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewRulingRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedRulingList'
          description: Created
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/scores/:
    get:
      operationId: scores_list
      description: Hourly performance scores, newest first.
      parameters:
      - in: query
        name: below
        schema:
          type: number
        description: A score from 0 to 100.
      - name: cursor
        required: false
        in: query
        description: Marks the page. Take it from `next` or `previous`.
        schema:
          type: string
      - in: query
        name: date
        schema:
          type: string
          format: date
        description: An operating day.
      - in: query
        name: first_date
        schema:
          type: string
          format: date
      - in: query
        name: history
        schema:
          type: boolean
        description: Include versions that have been replaced.
      - in: query
        name: is_failed
        schema:
          type: boolean
      - in: query
        name: last_date
        schema:
          type: string
          format: date
      - in: query
        name: market
        schema:
          type: string
      - in: query
        name: order
        schema:
          type: string
          enum:
          - lowest
        description: |-
          The default is newest first.

          * `lowest` - Lowest score first
      - name: page_size
        required: false
        in: query
        description: The default is 200, and the most is 1000.
        schema:
          type: integer
          minimum: 1
      - in: query
        name: resource
        schema:
          type: integer
      - in: query
        name: source
        schema:
          type: string
          x-spec-enum-id: e8b1e01f655d3dee
          enum:
          - official
          - shadow
        description: |-
          * `official` - Official
          * `shadow` - Shadow
      - in: query
        name: start_before
        schema:
          type: string
          format: date-time
      - in: query
        name: start_from
        schema:
          type: string
          format: date-time
      tags:
      - scores
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedScoreList'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/scores/{id}/:
    get:
      operationId: scores_retrieve
      description: Fetch one by its id. Hourly performance scores, newest first.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - scores
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Score'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/scores/{id}/intervals/:
    get:
      operationId: scores_intervals
      description: The hour's twelve five-minute intervals.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - scores
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ScoreIntervals'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/scores/{id}/losses/:
    get:
      operationId: scores_losses
      description: Where the hour's points went, and what that cost.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - scores
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ScoreLosses'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/scores/{id}/samples/:
    get:
      operationId: scores_samples
      description: The hour's four-second samples, with the perfect output, envelopes
        and score of each.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - scores
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ScoreSamples'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/scores/rescore/:
    post:
      operationId: scores_rescore
      description: 'Score held telemetry again: the official hours for staff, the
        shadow hours for a participant.'
      tags:
      - scores
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RescoreRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: Accepted
          headers:
            Location:
              description: The job to poll.
              required: true
              schema:
                type: string
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/second-factors/:
    get:
      operationId: second_factors_list
      description: Whether each user has a second factor, by the user's id. Staff
        only.
      parameters:
      - name: cursor
        required: false
        in: query
        description: Marks the page. Take it from `next` or `previous`.
        schema:
          type: string
      - in: query
        name: has_second_factor
        schema:
          type: boolean
      - in: query
        name: is_required
        schema:
          type: boolean
      - name: page_size
        required: false
        in: query
        description: The default is 200, and the most is 1000.
        schema:
          type: integer
          minimum: 1
      tags:
      - second-factors
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedSecondFactorList'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/second-factors/{id}/:
    get:
      operationId: second_factors_retrieve
      description: Fetch one by its id. Whether each user has a second factor, by
        the user's id. Staff only.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - second-factors
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SecondFactor'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/second-factors/{id}/reset/:
    post:
      operationId: second_factors_reset
      description: Remove a second factor that was lost, and end the user's sessions.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - second-factors
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SecondFactor'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/second-factors/required-roles/:
    get:
      operationId: second_factors_required_roles
      description: The roles whose users must have a second factor.
      tags:
      - second-factors
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RequiredRoles'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
    put:
      operationId: second_factors_require
      description: Replace the roles whose users must have a second factor.
      tags:
      - second-factors
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RequiredRolesRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RequiredRoles'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/selection-alerts/:
    get:
      operationId: selection_alerts_list
      description: Inputs that selection lacks or lacked, for staff and the market
        monitor.
      parameters:
      - name: cursor
        required: false
        in: query
        description: Marks the page. Take it from `next` or `previous`.
        schema:
          type: string
      - in: query
        name: is_open
        schema:
          type: boolean
      - in: query
        name: market
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: The default is 200, and the most is 1000.
        schema:
          type: integer
          minimum: 1
      tags:
      - selection-alerts
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedSelectionAlertList'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/selection-alerts/{id}/:
    get:
      operationId: selection_alerts_retrieve
      description: Fetch one by its id. Inputs that selection lacks or lacked, for
        staff and the market monitor.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - selection-alerts
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SelectionAlert'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/selection-settings/{slug}/:
    get:
      operationId: selection_settings_retrieve
      description: A market's switches for selection, by its slug. For staff and the
        market monitor.
      parameters:
      - in: path
        name: slug
        schema:
          type: string
          pattern: ^[-\w]+$
        required: true
      tags:
      - selection-settings
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SelectionSettings'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
    patch:
      operationId: selection_settings_update
      description: Change some of the switches. Staff only.
      parameters:
      - in: path
        name: slug
        schema:
          type: string
          pattern: ^[-\w]+$
        required: true
      tags:
      - selection-settings
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedSelectionSettingsRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SelectionSettings'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/selections/:
    get:
      operationId: selections_list
      description: Selection runs, for staff and the market monitor.
      parameters:
      - name: cursor
        required: false
        in: query
        description: Marks the page. Take it from `next` or `previous`.
        schema:
          type: string
      - in: query
        name: date
        schema:
          type: string
          format: date
        description: An operating day.
      - in: query
        name: first_date
        schema:
          type: string
          format: date
      - in: query
        name: history
        schema:
          type: boolean
        description: Include versions that have been replaced.
      - in: query
        name: last_date
        schema:
          type: string
          format: date
      - in: query
        name: market
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: The default is 200, and the most is 1000.
        schema:
          type: integer
          minimum: 1
      - in: query
        name: start_before
        schema:
          type: string
          format: date-time
      - in: query
        name: start_from
        schema:
          type: string
          format: date-time
      tags:
      - selections
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedSelectionList'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
    post:
      operationId: selections_create
      description: Select one or more hours. For the hour under way, the rest of it
        is reselected. Staff only.
      tags:
      - selections
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewSelectionRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: Accepted
          headers:
            Location:
              description: The job to poll.
              required: true
              schema:
                type: string
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/selections/{id}/:
    get:
      operationId: selections_retrieve
      description: Fetch one by its id. Selection runs, for staff and the market monitor.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - selections
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Selection'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/selections/{id}/inputs/:
    get:
      operationId: selections_inputs
      description: Everything that the run read, and the solver's unrounded answer
        with each winner's savings.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - selections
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
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/selections/{id}/replay/:
    post:
      operationId: selections_replay
      description: Solve the stored inputs again and compare. Nothing is saved.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - selections
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SelectionReplay'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/selections/replacement/:
    post:
      operationId: selections_replacement
      description: Assign a resource for the rest of this hour, without a new selection.
        Staff only.
      tags:
      - selections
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
                $ref: '#/components/schemas/Selection'
          description: Created
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/settlements/:
    get:
      operationId: settlements_list
      description: Settled days, for staff and the market monitor. One day comes with
        each hour's balance.
      parameters:
      - name: cursor
        required: false
        in: query
        description: Marks the page. Take it from `next` or `previous`.
        schema:
          type: string
      - in: query
        name: date
        schema:
          type: string
          format: date
        description: An operating day.
      - in: query
        name: first_date
        schema:
          type: string
          format: date
      - in: query
        name: history
        schema:
          type: boolean
        description: Include versions that have been replaced.
      - in: query
        name: is_final
        schema:
          type: boolean
      - in: query
        name: last_date
        schema:
          type: string
          format: date
      - in: query
        name: market
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: The default is 200, and the most is 1000.
        schema:
          type: integer
          minimum: 1
      tags:
      - settlements
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedSettlementList'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
    post:
      operationId: settlements_create
      description: Settle days and issue their statements. Staff only.
      tags:
      - settlements
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewSettlementRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: Accepted
          headers:
            Location:
              description: The job to poll.
              required: true
              schema:
                type: string
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/settlements/{id}/:
    get:
      operationId: settlements_retrieve
      description: Fetch one by its id. Settled days, for staff and the market monitor.
        One day comes with each hour's balance.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - settlements
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SettlementDetail'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/settlements/days/:
    get:
      operationId: settlements_days
      description: Which days are unsettled, and whose inputs have changed since they
        were settled.
      parameters:
      - name: cursor
        required: false
        in: query
        description: Marks the page. Take it from `next` or `previous`.
        schema:
          type: string
      - in: query
        name: first_date
        schema:
          type: string
          format: date
        required: true
      - in: query
        name: last_date
        schema:
          type: string
          format: date
        required: true
      - in: query
        name: market
        schema:
          type: string
          minLength: 1
      - name: page_size
        required: false
        in: query
        description: The default is 200, and the most is 1000.
        schema:
          type: integer
          minimum: 1
      tags:
      - settlements
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedSettlementDayList'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/settlements/missing/:
    get:
      operationId: settlements_missing
      description: Everything that keeps a day from being settled.
      parameters:
      - in: query
        name: date
        schema:
          type: string
          format: date
        required: true
      - in: query
        name: market
        schema:
          type: string
          minLength: 1
      tags:
      - settlements
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MissingInputs'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/shadow-resources/:
    post:
      operationId: shadow_resources_create
      description: Add your own resource and its offer. The reply names its shadow
        market. Staff only.
      tags:
      - shadow-resources
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ShadowResourceRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ShadowResource'
          description: Created
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/statement-lines/{id}/:
    get:
      operationId: statement_lines_retrieve
      description: Fetch one by its id. One line of a statement, with its formula
        and the values that were put in.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - statement-lines
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StatementLineDetail'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/statements/:
    get:
      operationId: statements_list
      description: Daily statements. One comes with its lines, in which a charge is
        negative, and with what it changed.
      parameters:
      - name: cursor
        required: false
        in: query
        description: Marks the page. Take it from `next` or `previous`.
        schema:
          type: string
      - in: query
        name: date
        schema:
          type: string
          format: date
        description: An operating day.
      - in: query
        name: first_date
        schema:
          type: string
          format: date
      - in: query
        name: history
        schema:
          type: boolean
        description: Include versions that have been replaced.
      - in: query
        name: is_final
        schema:
          type: boolean
      - in: query
        name: last_date
        schema:
          type: string
          format: date
      - in: query
        name: market
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: The default is 200, and the most is 1000.
        schema:
          type: integer
          minimum: 1
      - in: query
        name: participant
        schema:
          type: integer
      tags:
      - statements
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedStatementList'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/statements/{id}/:
    get:
      operationId: statements_retrieve
      description: Fetch one by its id. Daily statements. One comes with its lines,
        in which a charge is negative, and with what it changed.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - statements
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StatementDetail'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/statements/{id}/csv/:
    get:
      operationId: statements_csv
      description: Every line, as CSV.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - statements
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
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/statements/{id}/pdf/:
    get:
      operationId: statements_pdf
      description: The statement as a PDF. It is the same file every time.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - statements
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
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/statements/{id}/xlsx/:
    get:
      operationId: statements_xlsx
      description: Every line, as a workbook.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - statements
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
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/steering/:
    get:
      operationId: steering_list
      description: Forcing in and out, production-cost adders and minimum ARRs, for
        staff and the market monitor.
      parameters:
      - name: cursor
        required: false
        in: query
        description: Marks the page. Take it from `next` or `previous`.
        schema:
          type: string
      - in: query
        name: ends_after
        schema:
          type: string
          format: date-time
      - in: query
        name: is_standing
        schema:
          type: boolean
      - in: query
        name: kind
        schema:
          type: string
          x-spec-enum-id: fa13fa64fbc908ce
          enum:
          - cost_adder
          - force_in
          - force_out
          - minimum_arr
        description: |-
          * `force_in` - Force in
          * `force_out` - Force out
          * `cost_adder` - Production-cost adder
          * `minimum_arr` - Minimum total ARR
      - in: query
        name: market
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: The default is 200, and the most is 1000.
        schema:
          type: integer
          minimum: 1
      - in: query
        name: resource
        schema:
          type: integer
      tags:
      - steering
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedSteeringInstructionList'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
    post:
      operationId: steering_create
      description: Issue an instruction. It counts from the next run of each hour.
        Staff only.
      tags:
      - steering
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SteeringInstructionRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SteeringInstruction'
          description: Created
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/steering/{id}/:
    get:
      operationId: steering_retrieve
      description: Fetch one by its id. Forcing in and out, production-cost adders
        and minimum ARRs, for staff and the market monitor.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - steering
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SteeringInstruction'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/steering/{id}/withdraw/:
    post:
      operationId: steering_withdraw
      description: Withdraw an instruction. Staff only.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - steering
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SteeringInstruction'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/sub-resources/:
    get:
      operationId: sub_resources_list
      description: The parts of the aggregates that you lead.
      parameters:
      - name: cursor
        required: false
        in: query
        description: Marks the page. Take it from `next` or `previous`.
        schema:
          type: string
      - in: query
        name: market
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: The default is 200, and the most is 1000.
        schema:
          type: integer
          minimum: 1
      - in: query
        name: resource
        schema:
          type: integer
      tags:
      - sub-resources
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedSubResourceList'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/sub-resources/{id}/:
    get:
      operationId: sub_resources_retrieve
      description: Fetch one by its id. The parts of the aggregates that you lead.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - sub-resources
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SubResource'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/submissions/:
    get:
      operationId: submissions_list
      description: Receipts. Each holds the offers that one request saved together.
      parameters:
      - in: query
        name: channel
        schema:
          type: string
          x-spec-enum-id: 0f382f0c6f54e2c9
          enum:
          - api
          - command
          - emarket
          - file
          - schedule
          - web
        description: |-
          * `web` - Web page
          * `api` - REST API
          * `file` - File
          * `emarket` - eMarket message
          * `command` - Command line
          * `schedule` - Schedule
      - name: cursor
        required: false
        in: query
        description: Marks the page. Take it from `next` or `previous`.
        schema:
          type: string
      - in: query
        name: market
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: The default is 200, and the most is 1000.
        schema:
          type: integer
          minimum: 1
      tags:
      - submissions
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedSubmissionList'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
    post:
      operationId: submissions_create
      description: Change daily offers and hours of many resources and days, all or
        nothing.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: 'Makes a retry safe: the same key and request get the first answer
          again.'
      tags:
      - submissions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewSubmissionRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Submission'
          description: Created
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DryRun'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/submissions/{id}/:
    get:
      operationId: submissions_retrieve
      description: Fetch one by its id. Receipts. Each holds the offers that one request
        saved together.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - submissions
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Submission'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/submissions/file/:
    post:
      operationId: submissions_file
      description: Submit a file of offers or energy offers, of up to 1 MB. It is
        judged within this request.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: 'Makes a retry safe: the same key and request get the first answer
          again.'
      tags:
      - submissions
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/OfferFileRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ImportSummary'
          description: Created
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DryRun'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/telemetry/:
    post:
      operationId: telemetry_create
      description: |-
        Add a batch of readings, in any order, and score the hours that have ended.

        Staff's telemetry is official. A participant's gives a shadow score.
      tags:
      - telemetry
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TelemetryBatchRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: Accepted
          headers:
            Location:
              description: The job to poll.
              required: true
              schema:
                type: string
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/tokens/:
    get:
      operationId: tokens_list
      description: Your API tokens, and those of the users that you manage.
      parameters:
      - name: cursor
        required: false
        in: query
        description: Marks the page. Take it from `next` or `previous`.
        schema:
          type: string
      - in: query
        name: is_revoked
        schema:
          type: boolean
      - name: page_size
        required: false
        in: query
        description: The default is 200, and the most is 1000.
        schema:
          type: integer
          minimum: 1
      - in: query
        name: user
        schema:
          type: integer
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
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
    post:
      operationId: tokens_create
      description: Make a token.
      tags:
      - tokens
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewTokenRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/IssuedToken'
          description: Created
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/tokens/{id}/:
    get:
      operationId: tokens_retrieve
      description: Fetch one by its id. Your API tokens, and those of the users that
        you manage.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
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
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/tokens/{id}/revoke/:
    post:
      operationId: tokens_revoke
      description: Stop a token from working, for good.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - tokens
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/users/:
    get:
      operationId: users_list
      description: 'The users that you manage: your participant''s for its administrator,
        and everyone for staff.'
      parameters:
      - name: cursor
        required: false
        in: query
        description: Marks the page. Take it from `next` or `previous`.
        schema:
          type: string
      - in: query
        name: is_active
        schema:
          type: boolean
      - name: page_size
        required: false
        in: query
        description: The default is 200, and the most is 1000.
        schema:
          type: integer
          minimum: 1
      - in: query
        name: participant
        schema:
          type: integer
      - in: query
        name: role
        schema:
          type: string
          x-spec-enum-id: d3d8d2f65a91f997
          enum:
          - administrator
          - monitor
          - staff
          - trader
          - viewer
        description: |-
          * `trader` - Participant trader
          * `viewer` - Participant viewer
          * `administrator` - Participant administrator
          * `staff` - ISO staff
          * `monitor` - Market monitor
      tags:
      - users
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedUserList'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
    post:
      operationId: users_create
      description: Add a user.
      tags:
      - users
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewUserRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/User'
          description: Created
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/users/{id}/:
    get:
      operationId: users_retrieve
      description: 'Fetch one by its id. The users that you manage: your participant''s
        for its administrator, and everyone for staff.'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - users
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/User'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
    patch:
      operationId: users_update
      description: Change a user. A new role revokes their tokens, and switching off
        also ends their sessions.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - users
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedUserChangeRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/User'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/users/{id}/password/:
    post:
      operationId: users_password
      description: Give another user a new password, which ends their sessions.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - users
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PasswordRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/users/me/:
    get:
      operationId: users_me
      description: The user that you act as, whatever your role.
      tags:
      - users
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/User'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/what-ifs/:
    get:
      operationId: what_ifs_list
      description: Offers tried after the hour, with the award and revenue that each
        would have had.
      parameters:
      - name: cursor
        required: false
        in: query
        description: Marks the page. Take it from `next` or `previous`.
        schema:
          type: string
      - in: query
        name: date
        schema:
          type: string
          format: date
        description: An operating day.
      - in: query
        name: first_date
        schema:
          type: string
          format: date
      - in: query
        name: last_date
        schema:
          type: string
          format: date
      - in: query
        name: market
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: The default is 200, and the most is 1000.
        schema:
          type: integer
          minimum: 1
      - in: query
        name: resource
        schema:
          type: integer
      - in: query
        name: start_before
        schema:
          type: string
          format: date-time
      - in: query
        name: start_from
        schema:
          type: string
          format: date-time
      tags:
      - what-ifs
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedWhatIfList'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
    post:
      operationId: what_ifs_create
      description: Try another offer. Past the participant's daily limit the answer
        is a 409, `what_if_limit`.
      tags:
      - what-ifs
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewWhatIfRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WhatIf'
          description: Created
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
  /api/v1/what-ifs/{id}/:
    get:
      operationId: what_ifs_retrieve
      description: Fetch one by its id. Offers tried after the hour, with the award
        and revenue that each would have had.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - what-ifs
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WhatIf'
          description: OK
        4XX:
          description: Refused, with every reason.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
        5XX:
          description: The portal could not do it. After a 503, try again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Errors'
components:
  schemas:
    AcceptAuditTestsRequest:
      type: object
      properties:
        tests:
          type: array
          items:
            type: integer
            maximum: 4611686018427387904
            minimum: 1
            format: int64
          maxItems: 1000
      required:
      - tests
    AcceptFactorsRequest:
      type: object
      properties:
        energy_mwh:
          type: string
          format: decimal
          pattern: ^-?\d{0,15}(?:\.\d{0,3})?$
          description: Usable energy, if it is a store.
        derate_factor:
          type: string
          format: decimal
          pattern: ^-?\d{0,15}(?:\.\d{0,3})?$
          description: The proposed value, to accept it.
        service_factor:
          type: string
          format: decimal
          pattern: ^-?\d{0,16}(?:\.\d{0,2})?$
          description: The proposed value, to accept it.
        comment:
          type: string
          minLength: 1
          maxLength: 300
      required:
      - comment
    AcceptedAuditTests:
      type: object
      properties:
        accepted:
          type: integer
      required:
      - accepted
    Advice:
      type: object
      properties:
        first_date:
          type: string
          format: date
        last_date:
          type: string
          format: date
        hours:
          type: integer
        priced_hours:
          type: integer
        outcomes:
          type: array
          items:
            $ref: '#/components/schemas/AdviceOutcome'
        best:
          allOf:
          - $ref: '#/components/schemas/AdviceOutcome'
          nullable: true
        assumptions:
          type: array
          items:
            type: string
      required:
      - assumptions
      - best
      - first_date
      - hours
      - last_date
      - outcomes
      - priced_hours
    AdviceOutcome:
      type: object
      properties:
        name:
          type: string
        terms:
          allOf:
          - $ref: '#/components/schemas/AdviceTerms'
          nullable: true
          description: Null for what really happened.
        score_percent:
          type: string
          format: decimal
          pattern: ^-?\d{0,16}(?:\.\d{0,2})?$
        failed_hours:
          type: integer
        mileage_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,15}(?:\.\d{0,3})?$
        revenue:
          type: string
          format: decimal
          pattern: ^-?\d{0,16}(?:\.\d{0,2})?$
          nullable: true
        revenue_change:
          type: string
          format: decimal
          pattern: ^-?\d{0,16}(?:\.\d{0,2})?$
          nullable: true
        obstacle:
          type: string
          description: Why the offer would be refused, passed over or failed in audit,
            if so.
      required:
      - failed_hours
      - mileage_mw
      - name
      - obstacle
      - revenue
      - revenue_change
      - score_percent
      - terms
    AdviceTerms:
      type: object
      properties:
        arr_mw_per_min:
          type: string
          format: decimal
          pattern: ^-?\d{0,17}(?:\.\d{0,1})?$
        high_limit_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,17}(?:\.\d{0,1})?$
        low_limit_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,17}(?:\.\d{0,1})?$
        capacity_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,16}(?:\.\d{0,2})?$
      required:
      - arr_mw_per_min
      - capacity_mw
      - high_limit_mw
      - low_limit_mw
    AgcStudy:
      type: object
      properties:
        step_s:
          type: integer
          default: 4
        ace_mw:
          type: array
          items:
            type: number
            format: double
        target_mw:
          type: array
          items:
            type: number
            format: double
        energy_neutral_mw:
          type: array
          items:
            type: number
            format: double
        results:
          type: array
          items:
            $ref: '#/components/schemas/AgcStudyResult'
      required:
      - ace_mw
      - energy_neutral_mw
      - results
      - target_mw
    AgcStudyPlanRequest:
      type: object
      properties:
        units:
          type: array
          items:
            $ref: '#/components/schemas/AgcStudyUnitRequest'
          maxItems: 80
          minItems: 1
        ace_mw:
          type: array
          items:
            type: number
            format: double
            maximum: 100000
            minimum: -100000
          description: Recorded ACE, one value every four seconds. Without it, ACE
            is simulated.
          maxItems: 21600
        hours:
          type: integer
          maximum: 24
          minimum: 1
          default: 1
          description: To simulate.
        ace_percent:
          type: number
          format: double
          maximum: 1000
          minimum: 0
          default: 100.0
        seed:
          type: integer
          maximum: 4294967296
          minimum: 0
          format: int64
          default: 1
      required:
      - units
    AgcStudyResult:
      type: object
      properties:
        resource:
          type: integer
        score_percent:
          type: number
          format: double
        mileage_mw:
          type: number
          format: double
        failed_hours:
          type: integer
        net_energy_mwh:
          type: number
          format: double
        final_charge_percent:
          type: number
          format: double
          nullable: true
        main_loss:
          type: string
          nullable: true
        setpoint_mw:
          type: array
          items:
            type: number
            format: double
        actual_mw:
          type: array
          items:
            type: number
            format: double
      required:
      - actual_mw
      - failed_hours
      - final_charge_percent
      - main_loss
      - mileage_mw
      - net_energy_mwh
      - resource
      - score_percent
      - setpoint_mw
    AgcStudyUnitRequest:
      type: object
      description: What is left out describes a good follower of the resource's offer
        for today.
      properties:
        resource:
          type: integer
        method:
          enum:
          - CON
          - ENC
          - ENT
          type: string
          description: |-
            * `CON` - CON
            * `ENC` - ENC
            * `ENT` - ENT
          x-spec-enum-id: e2417bdcf08c2ef6
        arr_mw_per_min:
          type: number
          format: double
          maximum: 100000
          minimum: 0.1
          title: ARR (MW/min)
        high_limit_mw:
          type: number
          format: double
          maximum: 100000
          minimum: -100000
          title: High limit (MW)
        low_limit_mw:
          type: number
          format: double
          maximum: 100000
          minimum: -100000
          title: Low limit (MW)
        lag_s:
          type: number
          format: double
          maximum: 3600
          minimum: 0
          title: Lag (s)
        ramp_mw_per_min:
          type: number
          format: double
          maximum: 100000
          minimum: 0
          title: Real ramp (MW/min)
        noise_mw:
          type: number
          format: double
          maximum: 100000
          minimum: 0
          title: Noise (MW)
        energy_mwh:
          type: number
          format: double
          maximum: 100000
          minimum: 0.001
          title: Store (MWh)
        efficiency:
          type: number
          format: double
          maximum: 1
          minimum: 0.01
          title: Efficiency (0 to 1)
      required:
      - resource
    AssignedPeriod:
      type: object
      properties:
        start:
          type: string
          format: date-time
        end:
          type: string
          format: date-time
      required:
      - end
      - start
    AttestationsRequest:
      type: object
      properties:
        items:
          type: object
          additionalProperties:
            type: boolean
          description: Whether each is met, by code.
      required:
      - items
    AuditReport:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        resource:
          type: integer
        issued_at:
          type: string
          format: date-time
        result:
          type: string
          description: '`passed`, `failed`, or `unrated` if there were too few tests.'
          readOnly: true
        test:
          allOf:
          - $ref: '#/components/schemas/AuditTest'
          readOnly: true
        rated_tests:
          type: array
          items:
            type: integer
        capacity_rating:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,6})?$
          nullable: true
        arr_rating:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,6})?$
          nullable: true
        audited_capacity_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
          nullable: true
        audited_arr_mw_per_min:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
          nullable: true
      required:
      - id
      - issued_at
      - rated_tests
      - resource
      - result
      - test
    AuditStanding:
      type: object
      properties:
        id:
          type: integer
          description: The resource's id.
        name:
          type: string
        is_due:
          type: boolean
          description: No report has rated it this calendar quarter.
        is_limited:
          type: boolean
          description: Its last rating failed, and binds its offers.
        rated_report:
          type: integer
          nullable: true
        pending_tests:
          type: integer
        new_tests:
          type: integer
          description: Accepted, and later than any that was reported.
        next_test_at:
          type: string
          format: date-time
          nullable: true
        next_step:
          type: string
      required:
      - id
      - is_due
      - is_limited
      - name
      - new_tests
      - next_step
      - next_test_at
      - pending_tests
      - rated_report
    AuditTest:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        start:
          type: string
          format: date-time
        end:
          type: string
          format: date-time
        offered_capacity_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
        offered_arr_mw_per_min:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
        observed_capacity_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
        observed_arr_mw_per_min:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
        capacity_score:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,6})?$
        arr_score:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,6})?$
        status:
          enum:
          - pending
          - accepted
          - excluded
          - superseded
          type: string
          description: |-
            * `pending` - To review
            * `accepted` - Accepted
            * `excluded` - Excluded
            * `superseded` - Superseded by a correction
          x-spec-enum-id: bc1e6217363c7b29
        exclusion_reason:
          type: string
          maxLength: 300
        resource:
          type: integer
      required:
      - arr_score
      - capacity_score
      - end
      - id
      - observed_arr_mw_per_min
      - observed_capacity_mw
      - offered_arr_mw_per_min
      - offered_capacity_mw
      - resource
      - start
    AuditTestReviewRequest:
      type: object
      properties:
        accept:
          type: boolean
        reason:
          type: string
          minLength: 1
          default: ''
          description: Needed to exclude a test.
          maxLength: 300
      required:
      - accept
    Award:
      type: object
      description: 'Savings and steering costs are left out: they come from the rivals''
        offers and from staff.'
      properties:
        id:
          type: integer
          readOnly: true
        run:
          type: integer
        resource:
          type: integer
        start:
          type: string
          format: date-time
        is_selected:
          type: boolean
        reason:
          enum:
          - least_cost
          - test_environment
          - forced_in
          - replacement
          - not_least_cost
          - forced_out
          - excluded
          - unavailable
          - above_audit
          - invalid_offer
          type: string
          description: |-
            * `least_cost` - Part of the least-cost set
            * `test_environment` - Always selected in the test environment
            * `forced_in` - Forced in by staff
            * `replacement` - Added by staff as a replacement
            * `not_least_cost` - Not part of the least-cost set
            * `forced_out` - Forced out by staff
            * `excluded` - Excluded from selection
            * `unavailable` - Not offered as available
            * `above_audit` - The offer is above an audited value
            * `invalid_offer` - The offer no longer fits the resource's limits
          x-spec-enum-id: 3057eb138c991e48
        decision:
          enum:
          - least_cost
          - test_environment
          - forced_in
          - replacement
          - not_least_cost
          - forced_out
          - excluded
          - unavailable
          - above_audit
          - invalid_offer
          type: string
          description: |-
            * `least_cost` - Part of the least-cost set
            * `test_environment` - Always selected in the test environment
            * `forced_in` - Forced in by staff
            * `replacement` - Added by staff as a replacement
            * `not_least_cost` - Not part of the least-cost set
            * `forced_out` - Forced out by staff
            * `excluded` - Excluded from selection
            * `unavailable` - Not offered as available
            * `above_audit` - The offer is above an audited value
            * `invalid_offer` - The offer no longer fits the resource's limits
          x-spec-enum-id: 3057eb138c991e48
        explanation:
          type: string
          readOnly: true
        periods:
          type: array
          items:
            $ref: '#/components/schemas/AssignedPeriod'
          readOnly: true
        adjusted_capacity_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,6})?$
        offer_version:
          type: integer
          nullable: true
        available:
          type: boolean
          nullable: true
        arr_mw_per_min:
          type: string
          format: decimal
          pattern: ^-?\d{0,6}(?:\.\d{0,1})?$
          nullable: true
        high_limit_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,6}(?:\.\d{0,1})?$
          nullable: true
        low_limit_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,6}(?:\.\d{0,1})?$
          nullable: true
        capacity_price:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
          nullable: true
          description: $/MW, without the ITO part.
        ito_price:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
          nullable: true
          description: Inter-temporal opportunity cost, in $/MW.
        service_price:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
          nullable: true
          description: $/MW of instructed movement.
        opportunity_cost:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
          description: As estimated before the hour.
        cost:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
          description: Of its own offer for a whole hour, without steering costs.
      required:
      - adjusted_capacity_mw
      - cost
      - explanation
      - id
      - is_selected
      - opportunity_cost
      - periods
      - reason
      - resource
      - run
      - start
    BreakEven:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        resource:
          type: integer
        verdict:
          enum:
          - below_price
          - tie_at_zero
          - any_price
          - no_price
          - not_competing
          type: string
          description: |-
            * `below_price` - It wins with a capacity offer below this price
            * `tie_at_zero` - It wins only with a capacity offer of $0
            * `any_price` - It wins with any capacity offer below the cap
            * `no_price` - It loses even with a capacity offer of $0
            * `not_competing` - Its price had no part in the decision
          x-spec-enum-id: 2a6cc506fffc8a6b
        capacity_price:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
          nullable: true
          description: $/MW, with the ITO part.
      required:
      - id
      - resource
      - verdict
    Change:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        recorded_at:
          type: string
          format: date-time
        username:
          type: string
          readOnly: true
          nullable: true
        channel:
          enum:
          - web
          - api
          - file
          - emarket
          - command
          - schedule
          type: string
          description: |-
            * `web` - Web page
            * `api` - REST API
            * `file` - File
            * `emarket` - eMarket message
            * `command` - Command line
            * `schedule` - Schedule
          x-spec-enum-id: 0f382f0c6f54e2c9
        participant:
          type: integer
          nullable: true
        action:
          type: string
          maxLength: 60
        summary:
          type: string
        url:
          type: string
          maxLength: 300
      required:
      - action
      - channel
      - id
      - recorded_at
      - summary
      - username
    Checklist:
      type: object
      properties:
        is_eligible:
          type: boolean
        checks:
          type: array
          items:
            $ref: '#/components/schemas/ChecklistItem'
      required:
      - checks
      - is_eligible
    ChecklistItem:
      type: object
      properties:
        code:
          type: string
        requirement:
          type: string
        is_met:
          type: boolean
        finding:
          type: string
        is_attested:
          type: boolean
          description: Staff record it. Otherwise it is worked out.
      required:
      - code
      - finding
      - is_attested
      - is_met
      - requirement
    DailyOfferRequest:
      type: object
      properties:
        resource:
          type: integer
        operating_date:
          type: string
          format: date
        dry_run:
          type: boolean
          default: false
          description: Check and describe it, but save nothing.
        available:
          type: boolean
          default: true
        arr_mw_per_min:
          type: string
          format: decimal
        high_limit_mw:
          type: string
          format: decimal
        low_limit_mw:
          type: string
          format: decimal
        capacity_price:
          type: string
          format: decimal
          description: $/MW, without the ITO part.
        ito_price:
          type: string
          format: decimal
          description: Inter-temporal opportunity cost, in $/MW.
        service_price:
          type: string
          format: decimal
          description: $/MW of instructed movement.
      required:
      - arr_mw_per_min
      - capacity_price
      - high_limit_mw
      - ito_price
      - low_limit_mw
      - operating_date
      - resource
      - service_price
    DailyTerms:
      type: object
      description: A field that is left out keeps its value.
      properties:
        available:
          type: boolean
        arr_mw_per_min:
          type: string
          format: decimal
        high_limit_mw:
          type: string
          format: decimal
        low_limit_mw:
          type: string
          format: decimal
        capacity_price:
          type: string
          format: decimal
          description: $/MW, without the ITO part.
        ito_price:
          type: string
          format: decimal
          description: Inter-temporal opportunity cost, in $/MW.
        service_price:
          type: string
          format: decimal
          description: $/MW of instructed movement.
    DailyTermsRequest:
      type: object
      description: A field that is left out keeps its value.
      properties:
        available:
          type: boolean
        arr_mw_per_min:
          type: string
          format: decimal
        high_limit_mw:
          type: string
          format: decimal
        low_limit_mw:
          type: string
          format: decimal
        capacity_price:
          type: string
          format: decimal
          description: $/MW, without the ITO part.
        ito_price:
          type: string
          format: decimal
          description: Inter-temporal opportunity cost, in $/MW.
        service_price:
          type: string
          format: decimal
          description: $/MW of instructed movement.
    DayLeftOut:
      type: object
      properties:
        id:
          type: string
          readOnly: true
          description: The resource's id and the day, as `7@2026-05-01`.
        resource:
          type: integer
        operating_date:
          type: string
          format: date
      required:
      - id
      - operating_date
      - resource
    DispatchMethodChange:
      type: object
      properties:
        method:
          enum:
          - CON
          - ENC
          - ENT
          type: string
          description: |-
            * `CON` - Conventional (CON)
            * `ENC` - Energy-neutral continuous (ENC)
            * `ENT` - Energy-neutral trinary (ENT)
          x-spec-enum-id: 51c49364954f9c23
        effective_date:
          type: string
          format: date
          description: The earliest that notice allows, unless given.
      required:
      - method
    DispatchMethodChangeRequest:
      type: object
      properties:
        method:
          enum:
          - CON
          - ENC
          - ENT
          type: string
          description: |-
            * `CON` - Conventional (CON)
            * `ENC` - Energy-neutral continuous (ENC)
            * `ENT` - Energy-neutral trinary (ENT)
          x-spec-enum-id: 51c49364954f9c23
        effective_date:
          type: string
          format: date
          description: The earliest that notice allows, unless given.
      required:
      - method
    Dispute:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        market:
          type: string
          readOnly: true
        statement:
          type: integer
        line:
          type: integer
        reason:
          type: string
          maxLength: 5000
        raised_at:
          type: string
          format: date-time
        status:
          type: string
          description: '`open`, `upheld`, `rejected` or `withdrawn`.'
        answer:
          type: string
          maxLength: 5000
        closed_at:
          type: string
          format: date-time
          nullable: true
        resettlement:
          type: integer
          nullable: true
          description: For an upheld dispute, the statement that corrects its hour.
      required:
      - id
      - line
      - market
      - raised_at
      - reason
      - statement
      - status
    DisputeAnswerRequest:
      type: object
      properties:
        is_upheld:
          type: boolean
        answer:
          type: string
          minLength: 1
      required:
      - answer
      - is_upheld
    DryRun:
      type: object
      description: What a dry run found.
      properties:
        differences:
          type: array
          items:
            $ref: '#/components/schemas/OfferDifference'
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Problem'
        carries:
          type: array
          items:
            type: string
          description: How far each daily offer reaches.
      required:
      - carries
      - differences
      - warnings
    EnergyForecastHourRequest:
      type: object
      properties:
        start:
          type: string
          format: date-time
        lmp:
          type: string
          format: decimal
          pattern: ^-?\d{0,7}(?:\.\d{0,6})?$
      required:
      - lmp
      - start
    EnergyForecastRequest:
      type: object
      properties:
        market:
          type: string
          minLength: 1
        node:
          type: string
          default: ''
          description: Blank is the system.
          maxLength: 60
        hours:
          type: array
          items:
            $ref: '#/components/schemas/EnergyForecastHourRequest'
          maxItems: 744
          minItems: 1
      required:
      - hours
    EnergyOffer:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        resource:
          type: integer
        operating_date:
          type: string
          format: date
        start:
          type: string
          format: date-time
          nullable: true
          description: Without it, the curve is daily and carries forward.
        eco_min_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
        eco_max_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
        steps:
          type: array
          items:
            $ref: '#/components/schemas/EnergyStep'
        submitted_at:
          type: string
          format: date-time
          readOnly: true
        channel:
          enum:
          - web
          - api
          - file
          - emarket
          - command
          - schedule
          type: string
          description: |-
            * `web` - Web page
            * `api` - REST API
            * `file` - File
            * `emarket` - eMarket message
            * `command` - Command line
            * `schedule` - Schedule
          x-spec-enum-id: 0f382f0c6f54e2c9
          readOnly: true
      required:
      - channel
      - eco_max_mw
      - eco_min_mw
      - id
      - operating_date
      - resource
      - steps
      - submitted_at
    EnergyOfferRequest:
      type: object
      properties:
        resource:
          type: integer
        operating_date:
          type: string
          format: date
        start:
          type: string
          format: date-time
          nullable: true
          description: Without it, the curve is daily and carries forward.
        eco_min_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
        eco_max_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
        steps:
          type: array
          items:
            $ref: '#/components/schemas/EnergyStepRequest'
      required:
      - eco_max_mw
      - eco_min_mw
      - operating_date
      - resource
      - steps
    EnergyPrice:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        market:
          type: string
          readOnly: true
        start:
          type: string
          format: date-time
        node:
          type: string
          default: ''
          maxLength: 60
        lmp:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,6})?$
        energy_component:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,6})?$
        stage:
          enum:
          - forecast
          - preliminary
          - final
          type: string
          description: |-
            * `forecast` - Forecast
            * `preliminary` - Preliminary
            * `final` - Final
          x-spec-enum-id: c54909278c5b0a63
        is_current:
          type: boolean
          default: true
        recorded_at:
          type: string
          format: date-time
      required:
      - energy_component
      - id
      - lmp
      - market
      - recorded_at
      - stage
      - start
    EnergyStep:
      type: object
      properties:
        up_to_mw:
          type: string
          format: decimal
          description: 'Where the step ends: a running total, not a width.'
        price:
          type: string
          format: decimal
          description: $/MWh.
      required:
      - price
      - up_to_mw
    EnergyStepRequest:
      type: object
      properties:
        up_to_mw:
          type: string
          format: decimal
          description: 'Where the step ends: a running total, not a width.'
        price:
          type: string
          format: decimal
          description: $/MWh.
      required:
      - price
      - up_to_mw
    Envelope:
      type: object
      properties:
        low_mw:
          type: array
          items:
            type: number
            format: double
            nullable: true
        high_mw:
          type: array
          items:
            type: number
            format: double
            nullable: true
      required:
      - high_mw
      - low_mw
    Errors:
      type: object
      properties:
        errors:
          type: array
          items:
            $ref: '#/components/schemas/Problem'
      required:
      - errors
    EvidenceCheck:
      type: object
      properties:
        name:
          type: string
        wanted:
          type: string
        found:
          type: string
        is_met:
          type: boolean
      required:
      - found
      - is_met
      - name
      - wanted
    FactorPair:
      type: object
      properties:
        derate_factor:
          type: string
          format: decimal
          pattern: ^-?\d{0,15}(?:\.\d{0,3})?$
        service_factor:
          type: string
          format: decimal
          pattern: ^-?\d{0,16}(?:\.\d{0,2})?$
      required:
      - derate_factor
      - service_factor
    FactorProposal:
      type: object
      properties:
        days:
          type: integer
        record:
          $ref: '#/components/schemas/TrackRecord'
        factors:
          allOf:
          - $ref: '#/components/schemas/FactorPair'
          nullable: true
          description: Null if the record is too short.
      required:
      - days
      - factors
      - record
    FinalizePricesRequest:
      type: object
      properties:
        market:
          type: string
          minLength: 1
        operating_date:
          type: string
          format: date
      required:
      - operating_date
    HourBalance:
      type: object
      properties:
        start:
          type: string
          format: date-time
        credits:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
        charges:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
        outside:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
          description: Lines that belong to no pool, such as net energy.
      required:
      - charges
      - credits
      - outside
      - start
    HourlyOverride:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        start:
          type: string
          format: date-time
        available:
          type: boolean
          nullable: true
        arr_mw_per_min:
          type: string
          format: decimal
          pattern: ^-?\d{0,6}(?:\.\d{0,1})?$
          nullable: true
        high_limit_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,6}(?:\.\d{0,1})?$
          nullable: true
        low_limit_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,6}(?:\.\d{0,1})?$
          nullable: true
        capacity_price:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
          nullable: true
          description: $/MW, without the ITO part.
        ito_price:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
          nullable: true
          description: Inter-temporal opportunity cost, in $/MW.
        service_price:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
          nullable: true
          description: $/MW of instructed movement.
      required:
      - id
      - start
    HourlyTermsRequest:
      type: object
      description: A field that is left out keeps its value, and null gives it the
        daily offer's.
      properties:
        start:
          type: string
          format: date-time
        available:
          type: boolean
          nullable: true
        arr_mw_per_min:
          type: string
          format: decimal
          nullable: true
        high_limit_mw:
          type: string
          format: decimal
          nullable: true
        low_limit_mw:
          type: string
          format: decimal
          nullable: true
        capacity_price:
          type: string
          format: decimal
          nullable: true
          description: $/MW, without the ITO part.
        ito_price:
          type: string
          format: decimal
          nullable: true
          description: Inter-temporal opportunity cost, in $/MW.
        service_price:
          type: string
          format: decimal
          nullable: true
          description: $/MW of instructed movement.
      required:
      - start
    Import:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        url:
          type: string
          format: uri
          readOnly: true
        market:
          type: string
          readOnly: true
        name:
          type: string
          maxLength: 255
        size_bytes:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        uploaded_at:
          type: string
          format: date-time
        status:
          enum:
          - checking
          - ready
          - refused
          - saving
          - saved
          - discarded
          type: string
          description: |-
            * `checking` - Checking
            * `ready` - Ready to save
            * `refused` - Refused
            * `saving` - Saving
            * `saved` - Saved
            * `discarded` - Discarded
          x-spec-enum-id: 88d91b1900969fe8
        job:
          type: string
          format: uri
          readOnly: true
          nullable: true
        options:
          type: object
          additionalProperties: {}
        resource:
          type: string
          description: For telemetry that names none.
          maxLength: 200
        is_remembered:
          type: boolean
          description: The options are an earlier file's.
        headings:
          type: array
          items:
            type: string
        contents:
          allOf:
          - $ref: '#/components/schemas/ImportContents'
          nullable: true
        message:
          type: string
          description: What saving did, or what a trial of it did.
        errors:
          type: array
          items:
            $ref: '#/components/schemas/Problem'
      required:
      - contents
      - errors
      - id
      - job
      - market
      - name
      - options
      - size_bytes
      - status
      - uploaded_at
      - url
    ImportContents:
      type: object
      properties:
        kind:
          enum:
          - offers
          - energy_offers
          - telemetry
          - requirements
          - requirement_schedule
          - system_data
          - load_obligations
          - payments
          type: string
          description: |-
            * `offers` - offers
            * `energy_offers` - energy_offers
            * `telemetry` - telemetry
            * `requirements` - requirements
            * `requirement_schedule` - requirement_schedule
            * `system_data` - system_data
            * `load_obligations` - load_obligations
            * `payments` - payments
          x-spec-enum-id: 77b7d762c9a5aca6
        format:
          type: string
        row_count:
          type: integer
        start:
          type: string
          format: date-time
          nullable: true
        end:
          type: string
          format: date-time
          nullable: true
          description: For telemetry, the last reading.
        first_rows:
          type: array
          items:
            type: object
            additionalProperties: {}
        warnings:
          type: array
          items:
            type: string
      required:
      - end
      - first_rows
      - format
      - kind
      - row_count
      - start
      - warnings
    ImportJob:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        url:
          type: string
          format: uri
          readOnly: true
        market:
          type: string
          readOnly: true
        title:
          type: string
          readOnly: true
        status:
          enum:
          - queued
          - running
          - succeeded
          - failed
          type: string
          description: |-
            * `queued` - Queued
            * `running` - Running
            * `succeeded` - Succeeded
            * `failed` - Failed
          x-spec-enum-id: f6eb95efbb794950
          readOnly: true
        percent_done:
          type: integer
          readOnly: true
        message:
          type: string
          readOnly: true
          description: What the job is doing, or what it did.
        errors:
          type: array
          items:
            $ref: '#/components/schemas/Problem'
          readOnly: true
        result_url:
          type: string
          readOnly: true
        attempts:
          type: integer
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
        finished_at:
          type: string
          format: date-time
          readOnly: true
          nullable: true
        upload:
          type: string
          format: uri
          readOnly: true
          description: Where the outcome will be.
      required:
      - attempts
      - created_at
      - errors
      - finished_at
      - id
      - market
      - message
      - percent_done
      - result_url
      - status
      - title
      - upload
      - url
    ImportOptionsRequest:
      type: object
      description: How to read a file. What is left out is worked out from the file.
      properties:
        kind:
          enum:
          - offers
          - energy_offers
          - telemetry
          - requirements
          - requirement_schedule
          - system_data
          - load_obligations
          - payments
          type: string
          x-spec-enum-id: 77b7d762c9a5aca6
          description: |-
            Consider only tables of this kind.

            * `offers` - offers
            * `energy_offers` - energy_offers
            * `telemetry` - telemetry
            * `requirements` - requirements
            * `requirement_schedule` - requirement_schedule
            * `system_data` - system_data
            * `load_obligations` - load_obligations
            * `payments` - payments
        resource:
          type: string
          minLength: 1
          default: ''
          description: A name or asset ID, for telemetry with no resource column.
          maxLength: 200
        time_zone:
          type: string
          minLength: 1
          description: Of times with no offset. By default, the market's.
          maxLength: 64
        day_first:
          type: boolean
          description: Whether 01/05/2026 is 1 May.
        decimal_mark:
          enum:
          - .
          - ','
          type: string
          description: |-
            * `.` - .
            * `,` - ,
          x-spec-enum-id: c9fd0364d1878ff7
        encoding:
          type: string
          minLength: 1
          maxLength: 40
        sheet:
          type: string
          minLength: 1
          maxLength: 100
        columns:
          description: 'The headings of our columns, as in {"actual_mw": "UNIT1.NET"}.'
        unit:
          enum:
          - MW
          - kW
          type: string
          description: |-
            * `MW` - MW
            * `kW` - kW
          x-spec-enum-id: d20297117b14d8b5
        flip_sign:
          type: boolean
          description: Negate setpoint and output, or load.
        flip_columns:
          type: array
          items:
            type: string
            minLength: 1
            maxLength: 40
          description: Negate these.
          maxItems: 50
        interval_end:
          type: boolean
          description: Whether stamps mark the ends of intervals.
        repeated_hour:
          enum:
          - first
          - second
          type: string
          description: |-
            * `first` - first
            * `second` - second
          x-spec-enum-id: 847b8f5f78631d6a
    ImportSummary:
      type: object
      properties:
        summary:
          type: string
      required:
      - summary
    InstructedTest:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        resource:
          type: integer
          readOnly: true
        start:
          type: string
          format: date-time
          readOnly: true
        note:
          type: string
          readOnly: true
        scheduled_at:
          type: string
          format: date-time
          readOnly: true
        cancelled_at:
          type: string
          format: date-time
          readOnly: true
          nullable: true
      required:
      - cancelled_at
      - id
      - note
      - resource
      - scheduled_at
      - start
    IntervalPrice:
      type: object
      properties:
        start:
          type: string
          format: date-time
        capacity_price:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,6})?$
        service_price:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,6})?$
      required:
      - capacity_price
      - service_price
      - start
    IssueMonthRequest:
      type: object
      properties:
        market:
          type: string
          minLength: 1
        month:
          type: string
          format: date
          description: Any day in it.
      required:
      - month
    IssuedToken:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        name:
          type: string
          maxLength: 80
        user:
          type: integer
        created_by:
          type: integer
          nullable: true
        is_read_only:
          type: boolean
        created_at:
          type: string
          format: date-time
        expires_at:
          type: string
          format: date-time
          nullable: true
        revoked_at:
          type: string
          format: date-time
          nullable: true
        token:
          type: string
          readOnly: true
          description: The secret. It cannot be shown again.
      required:
      - created_at
      - id
      - name
      - token
      - user
    ItoDay:
      type: object
      properties:
        hours:
          type: integer
          description: The available hours, over which the means are taken.
        mean_other_price:
          type: string
          format: decimal
        mean_ito_price:
          type: string
          format: decimal
        ito_percent:
          type: string
          format: decimal
          nullable: true
        highest_ito_price:
          type: string
          format: decimal
        operating_date:
          type: string
          format: date
      required:
      - highest_ito_price
      - hours
      - ito_percent
      - mean_ito_price
      - mean_other_price
      - operating_date
    ItoJustificationRequest:
      type: object
      properties:
        justification:
          type: string
          minLength: 1
          maxLength: 20000
      required:
      - justification
    ItoOutcomeRequest:
      type: object
      properties:
        outcome:
          enum:
          - justified
          - not_justified
          - withdrawn
          type: string
          description: |-
            * `justified` - Justified
            * `not_justified` - Not justified
            * `withdrawn` - Withdrawn
          x-spec-enum-id: 22378c922307e9c7
        finding:
          type: string
          minLength: 1
          maxLength: 5000
      required:
      - finding
      - outcome
    ItoQuery:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        status:
          type: string
          readOnly: true
        operating_date:
          type: string
          format: date
        ito_price:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
          description: The day's highest ITO when the question was asked, in $/MW.
        question:
          type: string
          maxLength: 5000
        asked_at:
          type: string
          format: date-time
        justification:
          type: string
          maxLength: 20000
        answered_at:
          type: string
          format: date-time
          nullable: true
        outcome:
          enum:
          - justified
          - not_justified
          - withdrawn
          - ''
          type: string
          description: |-
            * `justified` - Justified
            * `not_justified` - Not justified
            * `withdrawn` - Withdrawn
          x-spec-enum-id: 22378c922307e9c7
        finding:
          type: string
          maxLength: 5000
        closed_at:
          type: string
          format: date-time
          nullable: true
        resource:
          type: integer
        version:
          type: integer
      required:
      - asked_at
      - id
      - ito_price
      - operating_date
      - question
      - resource
      - status
      - version
    ItoSummary:
      type: object
      properties:
        hours:
          type: integer
          description: The available hours, over which the means are taken.
        mean_other_price:
          type: string
          format: decimal
        mean_ito_price:
          type: string
          format: decimal
        ito_percent:
          type: string
          format: decimal
          nullable: true
        highest_ito_price:
          type: string
          format: decimal
        id:
          type: integer
          description: The resource's id.
        resource:
          type: integer
        days:
          type: array
          items:
            $ref: '#/components/schemas/ItoDay'
      required:
      - days
      - highest_ito_price
      - hours
      - id
      - ito_percent
      - mean_ito_price
      - mean_other_price
      - resource
    Job:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        url:
          type: string
          format: uri
          readOnly: true
        market:
          type: string
          readOnly: true
        title:
          type: string
          readOnly: true
        status:
          enum:
          - queued
          - running
          - succeeded
          - failed
          type: string
          description: |-
            * `queued` - Queued
            * `running` - Running
            * `succeeded` - Succeeded
            * `failed` - Failed
          x-spec-enum-id: f6eb95efbb794950
          readOnly: true
        percent_done:
          type: integer
          readOnly: true
        message:
          type: string
          readOnly: true
          description: What the job is doing, or what it did.
        errors:
          type: array
          items:
            $ref: '#/components/schemas/Problem'
          readOnly: true
        result_url:
          type: string
          readOnly: true
        attempts:
          type: integer
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
        finished_at:
          type: string
          format: date-time
          readOnly: true
          nullable: true
      required:
      - attempts
      - created_at
      - errors
      - finished_at
      - id
      - market
      - message
      - percent_done
      - result_url
      - status
      - title
      - url
    LineSource:
      type: object
      properties:
        name:
          type: string
        url:
          type: string
          description: The path of its page.
      required:
      - name
      - url
    LineWorking:
      type: object
      properties:
        steps:
          type: array
          items:
            $ref: '#/components/schemas/WorkingStep'
          description: To the whole amount. Empty for a co-owner.
        share:
          type: array
          items:
            $ref: '#/components/schemas/WorkingStep'
          description: From the whole amount to the line.
        remark:
          type: string
        sources:
          type: array
          items:
            $ref: '#/components/schemas/LineSource'
      required:
      - remark
      - share
      - sources
      - steps
    LoadObligation:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        market:
          type: string
          readOnly: true
        start:
          type: string
          format: date-time
        is_current:
          type: boolean
          default: true
        recorded_at:
          type: string
          format: date-time
        participant:
          type: integer
        load_mwh:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
        is_final:
          type: boolean
      required:
      - id
      - load_mwh
      - market
      - participant
      - recorded_at
      - start
    LoadObligationBatchRequest:
      type: object
      properties:
        market:
          type: string
          minLength: 1
        is_final:
          type: boolean
          default: true
        rows:
          type: array
          items:
            $ref: '#/components/schemas/LoadObligationRowRequest'
          maxItems: 20000
      required:
      - rows
    LoadObligationRowRequest:
      type: object
      properties:
        participant:
          type: integer
        start:
          type: string
          format: date-time
        load_mwh:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,6})?$
      required:
      - load_mwh
      - participant
      - start
    Market:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        slug:
          type: string
          maxLength: 50
          pattern: ^[-a-zA-Z0-9_]+$
        name:
          type: string
          maxLength: 120
        rulebook:
          enum:
          - isone-2015
          - isone-2019
          type: string
          description: |-
            * `isone-2015` - ISO New England Regulation Market, 2015 design
            * `isone-2019` - ISO New England Regulation Market, 2019 design
          x-spec-enum-id: 4e5ca76c3fa51173
        time_zone:
          type: string
          maxLength: 60
        selects_hourly:
          type: boolean
          description: Run selection before every hour.
        is_simulated:
          type: boolean
          readOnly: true
        is_shadow:
          type: boolean
          readOnly: true
          description: It mirrors a real market for one participant, and selects and
            charges nobody.
      required:
      - id
      - is_shadow
      - is_simulated
      - name
      - slug
    MarketParameters:
      type: object
      properties:
        date:
          type: string
          format: date
        in_force:
          $ref: '#/components/schemas/ParameterEdition'
        coming:
          type: array
          items:
            $ref: '#/components/schemas/ParameterEdition'
      required:
      - coming
      - date
      - in_force
    MarketRequest:
      type: object
      properties:
        slug:
          type: string
          minLength: 1
          maxLength: 50
          pattern: ^[-a-zA-Z0-9_]+$
        name:
          type: string
          minLength: 1
          maxLength: 120
        rulebook:
          enum:
          - isone-2015
          - isone-2019
          type: string
          description: |-
            * `isone-2015` - ISO New England Regulation Market, 2015 design
            * `isone-2019` - ISO New England Regulation Market, 2019 design
          x-spec-enum-id: 4e5ca76c3fa51173
        time_zone:
          type: string
          minLength: 1
          maxLength: 60
        selects_hourly:
          type: boolean
          description: Run selection before every hour.
      required:
      - name
      - slug
    MissingInputs:
      type: object
      properties:
        operating_date:
          type: string
          format: date
        missing:
          type: array
          items:
            $ref: '#/components/schemas/Problem'
      required:
      - missing
      - operating_date
    MonthlyStatement:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        market:
          type: string
          readOnly: true
        participant:
          type: integer
        participant_name:
          type: string
          maxLength: 120
        version:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        is_current:
          type: boolean
        is_final:
          type: boolean
          description: Whether every input was final. If not, it is preliminary.
        issued_at:
          type: string
          format: date-time
        credits:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
        charges:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
          description: As a positive amount.
        net:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
          readOnly: true
        month:
          type: string
          format: date
          description: Its first day.
      required:
      - charges
      - credits
      - id
      - is_final
      - issued_at
      - market
      - month
      - net
      - participant
      - participant_name
      - version
    MonthlyStatementDetail:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        market:
          type: string
          readOnly: true
        participant:
          type: integer
        participant_name:
          type: string
          maxLength: 120
        version:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        is_current:
          type: boolean
        is_final:
          type: boolean
          description: Whether every input was final. If not, it is preliminary.
        issued_at:
          type: string
          format: date-time
        credits:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
        charges:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
          description: As a positive amount.
        net:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
          readOnly: true
        month:
          type: string
          format: date
          description: Its first day.
        subtotals:
          type: array
          items:
            $ref: '#/components/schemas/Subtotal'
          readOnly: true
        days:
          type: array
          items:
            $ref: '#/components/schemas/Statement'
          readOnly: true
      required:
      - charges
      - credits
      - days
      - id
      - is_final
      - issued_at
      - market
      - month
      - net
      - participant
      - participant_name
      - subtotals
      - version
    NewAuditReportRequest:
      type: object
      properties:
        resource:
          type: integer
      required:
      - resource
    NewDisputeRequest:
      type: object
      properties:
        line:
          type: integer
        reason:
          type: string
          minLength: 1
      required:
      - line
      - reason
    NewImportRequest:
      type: object
      description: How to read a file. What is left out is worked out from the file.
      properties:
        kind:
          enum:
          - offers
          - energy_offers
          - telemetry
          - requirements
          - requirement_schedule
          - system_data
          - load_obligations
          - payments
          type: string
          x-spec-enum-id: 77b7d762c9a5aca6
          description: |-
            Consider only tables of this kind.

            * `offers` - offers
            * `energy_offers` - energy_offers
            * `telemetry` - telemetry
            * `requirements` - requirements
            * `requirement_schedule` - requirement_schedule
            * `system_data` - system_data
            * `load_obligations` - load_obligations
            * `payments` - payments
        resource:
          type: string
          minLength: 1
          default: ''
          description: A name or asset ID, for telemetry with no resource column.
          maxLength: 200
        time_zone:
          type: string
          minLength: 1
          description: Of times with no offset. By default, the market's.
          maxLength: 64
        day_first:
          type: boolean
          description: Whether 01/05/2026 is 1 May.
        decimal_mark:
          enum:
          - .
          - ','
          type: string
          description: |-
            * `.` - .
            * `,` - ,
          x-spec-enum-id: c9fd0364d1878ff7
        encoding:
          type: string
          minLength: 1
          maxLength: 40
        sheet:
          type: string
          minLength: 1
          maxLength: 100
        columns:
          description: 'The headings of our columns, as in {"actual_mw": "UNIT1.NET"}.'
        unit:
          enum:
          - MW
          - kW
          type: string
          description: |-
            * `MW` - MW
            * `kW` - kW
          x-spec-enum-id: d20297117b14d8b5
        flip_sign:
          type: boolean
          description: Negate setpoint and output, or load.
        flip_columns:
          type: array
          items:
            type: string
            minLength: 1
            maxLength: 40
          description: Negate these.
          maxItems: 50
        interval_end:
          type: boolean
          description: Whether stamps mark the ends of intervals.
        repeated_hour:
          enum:
          - first
          - second
          type: string
          description: |-
            * `first` - first
            * `second` - second
          x-spec-enum-id: 847b8f5f78631d6a
        market:
          type: string
          minLength: 1
        file:
          type: string
          format: binary
        dry_run:
          type: boolean
          default: false
          description: Check the file, and save nothing until it is confirmed.
        use_remembered:
          type: boolean
          default: false
          description: Prefer the options of your last telemetry with the same headings.
      required:
      - file
    NewInstructedTestRequest:
      type: object
      properties:
        resource:
          type: integer
        start:
          type: string
          format: date-time
        note:
          type: string
          default: ''
          maxLength: 300
      required:
      - resource
      - start
    NewItoQueryRequest:
      type: object
      properties:
        resource:
          type: integer
        operating_date:
          type: string
          format: date
        question:
          type: string
          minLength: 1
          maxLength: 5000
      required:
      - operating_date
      - question
      - resource
    NewRulingRequest:
      type: object
      properties:
        resource:
          type: integer
        starts:
          type: array
          items:
            type: string
            format: date-time
          maxItems: 750
        score:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,6})?$
          default: '0.000000'
          description: From 0 to 1. With 0 the hours pay nothing.
        mileage_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,6})?$
          default: '0.000000'
          description: In each hour.
        reason:
          type: string
          minLength: 1
      required:
      - reason
      - resource
      - starts
    NewScheduleRequest:
      type: object
      properties:
        entries:
          type: array
          items:
            $ref: '#/components/schemas/ScheduleEntryRequest'
          maxItems: 864
        market:
          type: string
          minLength: 1
        effective_date:
          type: string
          format: date
        note:
          type: string
          default: ''
          maxLength: 300
        copy_of:
          type: integer
          description: Fills what `entries` leaves out.
      required:
      - effective_date
    NewSelectionRequest:
      type: object
      properties:
        market:
          type: string
          minLength: 1
        start:
          type: string
          format: date-time
        hours:
          type: integer
          maximum: 168
          minimum: 1
          default: 1
        rerun:
          type: boolean
          default: true
          description: False passes over hours that have a run.
      required:
      - start
    NewSettlementRequest:
      type: object
      properties:
        market:
          type: string
          minLength: 1
        operating_date:
          type: string
          format: date
        last_date:
          type: string
          format: date
          description: To settle every day up to and including this one.
      required:
      - operating_date
    NewSubmissionRequest:
      type: object
      description: Where a field that is left out means "unchanged", a misspelt one
        must not pass in silence.
      properties:
        offers:
          type: array
          items:
            $ref: '#/components/schemas/OfferChangeRequest'
        redeclaration_reason:
          type: string
          default: ''
          description: Staff only.
          maxLength: 300
        dry_run:
          type: boolean
          default: false
          description: Check and describe it, but save nothing.
      required:
      - offers
    NewTokenRequest:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 80
        user:
          type: integer
          description: You, unless an administrator names a colleague.
        expires_at:
          type: string
          format: date-time
          nullable: true
          description: No later than that of the token in use, and that by default.
        is_read_only:
          type: boolean
          default: false
      required:
      - name
    NewUserRequest:
      type: object
      properties:
        password:
          type: string
          writeOnly: true
          minLength: 1
          maxLength: 200
        username:
          type: string
          minLength: 1
          maxLength: 150
        email:
          oneOf:
          - type: string
            format: email
          - type: string
            maxLength: 0
        role:
          enum:
          - trader
          - viewer
          - administrator
          - staff
          - monitor
          type: string
          description: |-
            * `trader` - Participant trader
            * `viewer` - Participant viewer
            * `administrator` - Participant administrator
            * `staff` - ISO staff
            * `monitor` - Market monitor
          x-spec-enum-id: d3d8d2f65a91f997
        participant:
          type: integer
          nullable: true
          description: Yours, unless given.
      required:
      - password
      - role
      - username
    NewWhatIfRequest:
      type: object
      description: A term that is left out is as it was offered.
      properties:
        award:
          type: integer
        arr_mw_per_min:
          type: string
          format: decimal
          pattern: ^-?\d{0,6}(?:\.\d{0,1})?$
        high_limit_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,6}(?:\.\d{0,1})?$
        low_limit_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,6}(?:\.\d{0,1})?$
        capacity_price:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
          description: $/MW, without the ITO part.
        ito_price:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
          description: Inter-temporal opportunity cost, in $/MW.
        service_price:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
          description: $/MW of instructed movement.
      required:
      - award
    Notice:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        market:
          type: string
          readOnly: true
        participant:
          type: integer
          nullable: true
        subject:
          type: string
          maxLength: 300
        body:
          type: string
        url:
          type: string
          maxLength: 300
        created_at:
          type: string
          format: date-time
        dismissed_at:
          type: string
          format: date-time
          nullable: true
      required:
      - body
      - created_at
      - id
      - market
      - subject
      - url
    Offer:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        resource:
          type: integer
        operating_date:
          type: string
          format: date
        number:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        is_current:
          type: boolean
          default: true
        daily:
          enum:
          - offered
          - carried
          - cancelled
          type: string
          description: |-
            * `offered` - Starts on this day
            * `carried` - Carried forward
            * `cancelled` - Cancelled from this day
          x-spec-enum-id: 5ab3102045a32413
        available:
          type: boolean
          nullable: true
        arr_mw_per_min:
          type: string
          format: decimal
          pattern: ^-?\d{0,6}(?:\.\d{0,1})?$
          nullable: true
        high_limit_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,6}(?:\.\d{0,1})?$
          nullable: true
        low_limit_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,6}(?:\.\d{0,1})?$
          nullable: true
        capacity_price:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
          nullable: true
          description: $/MW, without the ITO part.
        ito_price:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
          nullable: true
          description: Inter-temporal opportunity cost, in $/MW.
        service_price:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
          nullable: true
          description: $/MW of instructed movement.
        capacity_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,7}(?:\.\d{0,2})?$
          readOnly: true
          nullable: true
        overrides:
          type: array
          items:
            $ref: '#/components/schemas/HourlyOverride'
          readOnly: true
        differences:
          type: array
          items:
            $ref: '#/components/schemas/OfferDifference'
          readOnly: true
        submission:
          type: integer
        submitted_at:
          type: string
          format: date-time
          readOnly: true
        submitted_by:
          type: string
          readOnly: true
          nullable: true
        channel:
          type: string
          readOnly: true
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Problem'
          readOnly: true
      required:
      - capacity_mw
      - channel
      - daily
      - differences
      - id
      - number
      - operating_date
      - overrides
      - resource
      - submission
      - submitted_at
      - submitted_by
      - warnings
    OfferChangeRequest:
      type: object
      description: Where a field that is left out means "unchanged", a misspelt one
        must not pass in silence.
      properties:
        resource:
          type: integer
        operating_date:
          type: string
          format: date
        daily:
          $ref: '#/components/schemas/DailyTermsRequest'
        daily_action:
          enum:
          - keep
          - cancel
          - carry
          type: string
          x-spec-enum-id: e8ba19dc3b445fbb
          default: keep
          description: |-
            `cancel` ends the daily offer. `carry` goes back to the earlier day's.

            * `keep` - keep
            * `cancel` - cancel
            * `carry` - carry
        hours:
          type: array
          items:
            $ref: '#/components/schemas/HourlyTermsRequest'
        etag:
          type: string
          minLength: 1
          description: Refuse the change if the offer has changed since.
      required:
      - operating_date
      - resource
    OfferComparison:
      type: object
      properties:
        other:
          type: integer
        differences:
          type: array
          items:
            $ref: '#/components/schemas/OfferDifference'
      required:
      - differences
      - other
    OfferDay:
      type: object
      properties:
        resource:
          type: integer
        operating_date:
          type: string
          format: date
        etag:
          type: string
        daily:
          allOf:
          - $ref: '#/components/schemas/DailyTerms'
          nullable: true
        daily_closes_at:
          type: string
          format: date-time
        hours:
          type: array
          items:
            $ref: '#/components/schemas/OfferHour'
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Problem'
      required:
      - daily
      - daily_closes_at
      - etag
      - hours
      - operating_date
      - resource
      - warnings
    OfferDifference:
      type: object
      properties:
        resource_name:
          type: string
        operating_date:
          type: string
          format: date
        hours:
          type: string
          description: '`Daily offer`, or hours such as `HE17–HE20`.'
        field:
          type: string
        before:
          type: string
          nullable: true
        after:
          type: string
          nullable: true
      required:
      - after
      - before
      - field
      - hours
      - operating_date
      - resource_name
    OfferFileRequest:
      type: object
      properties:
        file:
          type: string
          format: binary
        market:
          type: string
          minLength: 1
        dry_run:
          type: boolean
          default: false
          description: Check and describe it, but save nothing.
      required:
      - file
    OfferHour:
      type: object
      properties:
        start:
          type: string
          format: date-time
        hour_ending:
          type: string
        capacity_mw:
          type: string
          format: decimal
        overridden:
          type: array
          items:
            type: string
          description: The fields that are not inherited.
        closes_at:
          type: object
          additionalProperties:
            type: string
            format: date-time
          description: Each field's deadline.
        available:
          type: boolean
        arr_mw_per_min:
          type: string
          format: decimal
        high_limit_mw:
          type: string
          format: decimal
        low_limit_mw:
          type: string
          format: decimal
        capacity_price:
          type: string
          format: decimal
          description: $/MW, without the ITO part.
        ito_price:
          type: string
          format: decimal
          description: Inter-temporal opportunity cost, in $/MW.
        service_price:
          type: string
          format: decimal
          description: $/MW of instructed movement.
      required:
      - arr_mw_per_min
      - available
      - capacity_mw
      - capacity_price
      - closes_at
      - high_limit_mw
      - hour_ending
      - ito_price
      - low_limit_mw
      - overridden
      - service_price
      - start
    OwnerShareRequest:
      type: object
      properties:
        participant:
          type: string
          minLength: 1
          description: The owner's code.
          maxLength: 20
          pattern: ^[-a-zA-Z0-9_]+$
        share_percent:
          type: string
          format: decimal
          pattern: ^-?\d{0,3}(?:\.\d{0,4})?$
      required:
      - participant
      - share_percent
    OwnersRequest:
      type: object
      properties:
        effective_date:
          type: string
          format: date
        owners:
          type: array
          items:
            $ref: '#/components/schemas/OwnerShareRequest'
          maxItems: 100
      required:
      - effective_date
      - owners
    Ownership:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        resource:
          type: integer
        resource_name:
          type: string
        participant:
          type: integer
        participant_code:
          type: string
        effective_date:
          type: string
          format: date
        share_percent:
          type: string
          format: decimal
          pattern: ^-?\d{0,3}(?:\.\d{0,4})?$
      required:
      - effective_date
      - id
      - participant
      - participant_code
      - resource
      - resource_name
      - share_percent
    PaginatedAuditReportList:
      type: object
      required:
      - next
      - previous
      - results
      properties:
        next:
          type: string
          format: uri
          nullable: true
        previous:
          type: string
          format: uri
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/AuditReport'
    PaginatedAuditStandingList:
      type: object
      required:
      - next
      - previous
      - results
      properties:
        next:
          type: string
          format: uri
          nullable: true
        previous:
          type: string
          format: uri
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/AuditStanding'
    PaginatedAuditTestList:
      type: object
      required:
      - next
      - previous
      - results
      properties:
        next:
          type: string
          format: uri
          nullable: true
        previous:
          type: string
          format: uri
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/AuditTest'
    PaginatedAwardList:
      type: object
      required:
      - next
      - previous
      - results
      properties:
        next:
          type: string
          format: uri
          nullable: true
        previous:
          type: string
          format: uri
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/Award'
    PaginatedChangeList:
      type: object
      required:
      - next
      - previous
      - results
      properties:
        next:
          type: string
          format: uri
          nullable: true
        previous:
          type: string
          format: uri
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/Change'
    PaginatedDayLeftOutList:
      type: object
      required:
      - next
      - previous
      - results
      properties:
        next:
          type: string
          format: uri
          nullable: true
        previous:
          type: string
          format: uri
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/DayLeftOut'
    PaginatedDisputeList:
      type: object
      required:
      - next
      - previous
      - results
      properties:
        next:
          type: string
          format: uri
          nullable: true
        previous:
          type: string
          format: uri
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/Dispute'
    PaginatedEnergyOfferList:
      type: object
      required:
      - next
      - previous
      - results
      properties:
        next:
          type: string
          format: uri
          nullable: true
        previous:
          type: string
          format: uri
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/EnergyOffer'
    PaginatedEnergyPriceList:
      type: object
      required:
      - next
      - previous
      - results
      properties:
        next:
          type: string
          format: uri
          nullable: true
        previous:
          type: string
          format: uri
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/EnergyPrice'
    PaginatedImportList:
      type: object
      required:
      - next
      - previous
      - results
      properties:
        next:
          type: string
          format: uri
          nullable: true
        previous:
          type: string
          format: uri
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/Import'
    PaginatedInstructedTestList:
      type: object
      required:
      - next
      - previous
      - results
      properties:
        next:
          type: string
          format: uri
          nullable: true
        previous:
          type: string
          format: uri
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/InstructedTest'
    PaginatedItoQueryList:
      type: object
      required:
      - next
      - previous
      - results
      properties:
        next:
          type: string
          format: uri
          nullable: true
        previous:
          type: string
          format: uri
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/ItoQuery'
    PaginatedItoSummaryList:
      type: object
      required:
      - next
      - previous
      - results
      properties:
        next:
          type: string
          format: uri
          nullable: true
        previous:
          type: string
          format: uri
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/ItoSummary'
    PaginatedJobList:
      type: object
      required:
      - next
      - previous
      - results
      properties:
        next:
          type: string
          format: uri
          nullable: true
        previous:
          type: string
          format: uri
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/Job'
    PaginatedLoadObligationList:
      type: object
      required:
      - next
      - previous
      - results
      properties:
        next:
          type: string
          format: uri
          nullable: true
        previous:
          type: string
          format: uri
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/LoadObligation'
    PaginatedMarketList:
      type: object
      required:
      - next
      - previous
      - results
      properties:
        next:
          type: string
          format: uri
          nullable: true
        previous:
          type: string
          format: uri
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/Market'
    PaginatedMonthlyStatementList:
      type: object
      required:
      - next
      - previous
      - results
      properties:
        next:
          type: string
          format: uri
          nullable: true
        previous:
          type: string
          format: uri
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/MonthlyStatement'
    PaginatedNoticeList:
      type: object
      required:
      - next
      - previous
      - results
      properties:
        next:
          type: string
          format: uri
          nullable: true
        previous:
          type: string
          format: uri
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
    PaginatedOfferList:
      type: object
      required:
      - next
      - previous
      - results
      properties:
        next:
          type: string
          format: uri
          nullable: true
        previous:
          type: string
          format: uri
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/Offer'
    PaginatedOwnershipList:
      type: object
      required:
      - next
      - previous
      - results
      properties:
        next:
          type: string
          format: uri
          nullable: true
        previous:
          type: string
          format: uri
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/Ownership'
    PaginatedParticipantList:
      type: object
      required:
      - next
      - previous
      - results
      properties:
        next:
          type: string
          format: uri
          nullable: true
        previous:
          type: string
          format: uri
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/Participant'
    PaginatedPaymentDifferenceList:
      type: object
      required:
      - next
      - previous
      - results
      properties:
        next:
          type: string
          format: uri
          nullable: true
        previous:
          type: string
          format: uri
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/PaymentDifference'
    PaginatedPaymentList:
      type: object
      required:
      - next
      - previous
      - results
      properties:
        next:
          type: string
          format: uri
          nullable: true
        previous:
          type: string
          format: uri
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/Payment'
    PaginatedPriceList:
      type: object
      required:
      - next
      - previous
      - results
      properties:
        next:
          type: string
          format: uri
          nullable: true
        previous:
          type: string
          format: uri
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/Price'
    PaginatedQueuedAuditTestList:
      type: object
      required:
      - next
      - previous
      - results
      properties:
        next:
          type: string
          format: uri
          nullable: true
        previous:
          type: string
          format: uri
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/QueuedAuditTest'
    PaginatedRequirementList:
      type: object
      required:
      - next
      - previous
      - results
      properties:
        next:
          type: string
          format: uri
          nullable: true
        previous:
          type: string
          format: uri
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/Requirement'
    PaginatedReserveAwardList:
      type: object
      required:
      - next
      - previous
      - results
      properties:
        next:
          type: string
          format: uri
          nullable: true
        previous:
          type: string
          format: uri
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/ReserveAward'
    PaginatedResourceList:
      type: object
      required:
      - next
      - previous
      - results
      properties:
        next:
          type: string
          format: uri
          nullable: true
        previous:
          type: string
          format: uri
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/Resource'
    PaginatedRulingList:
      type: object
      required:
      - next
      - previous
      - results
      properties:
        next:
          type: string
          format: uri
          nullable: true
        previous:
          type: string
          format: uri
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/Ruling'
    PaginatedScheduleList:
      type: object
      required:
      - next
      - previous
      - results
      properties:
        next:
          type: string
          format: uri
          nullable: true
        previous:
          type: string
          format: uri
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/Schedule'
    PaginatedScoreList:
      type: object
      required:
      - next
      - previous
      - results
      properties:
        next:
          type: string
          format: uri
          nullable: true
        previous:
          type: string
          format: uri
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/Score'
    PaginatedSecondFactorList:
      type: object
      required:
      - next
      - previous
      - results
      properties:
        next:
          type: string
          format: uri
          nullable: true
        previous:
          type: string
          format: uri
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/SecondFactor'
    PaginatedSelectionAlertList:
      type: object
      required:
      - next
      - previous
      - results
      properties:
        next:
          type: string
          format: uri
          nullable: true
        previous:
          type: string
          format: uri
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/SelectionAlert'
    PaginatedSelectionList:
      type: object
      required:
      - next
      - previous
      - results
      properties:
        next:
          type: string
          format: uri
          nullable: true
        previous:
          type: string
          format: uri
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/Selection'
    PaginatedSettlementDayList:
      type: object
      required:
      - next
      - previous
      - results
      properties:
        next:
          type: string
          format: uri
          nullable: true
        previous:
          type: string
          format: uri
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/SettlementDay'
    PaginatedSettlementList:
      type: object
      required:
      - next
      - previous
      - results
      properties:
        next:
          type: string
          format: uri
          nullable: true
        previous:
          type: string
          format: uri
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/Settlement'
    PaginatedStatementList:
      type: object
      required:
      - next
      - previous
      - results
      properties:
        next:
          type: string
          format: uri
          nullable: true
        previous:
          type: string
          format: uri
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/Statement'
    PaginatedSteeringInstructionList:
      type: object
      required:
      - next
      - previous
      - results
      properties:
        next:
          type: string
          format: uri
          nullable: true
        previous:
          type: string
          format: uri
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/SteeringInstruction'
    PaginatedSubResourceList:
      type: object
      required:
      - next
      - previous
      - results
      properties:
        next:
          type: string
          format: uri
          nullable: true
        previous:
          type: string
          format: uri
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/SubResource'
    PaginatedSubmissionList:
      type: object
      required:
      - next
      - previous
      - results
      properties:
        next:
          type: string
          format: uri
          nullable: true
        previous:
          type: string
          format: uri
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/Submission'
    PaginatedTokenList:
      type: object
      required:
      - next
      - previous
      - results
      properties:
        next:
          type: string
          format: uri
          nullable: true
        previous:
          type: string
          format: uri
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/Token'
    PaginatedUserList:
      type: object
      required:
      - next
      - previous
      - results
      properties:
        next:
          type: string
          format: uri
          nullable: true
        previous:
          type: string
          format: uri
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/User'
    PaginatedWhatIfList:
      type: object
      required:
      - next
      - previous
      - results
      properties:
        next:
          type: string
          format: uri
          nullable: true
        previous:
          type: string
          format: uri
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/WhatIf'
    Parameter:
      type: object
      properties:
        path:
          type: string
          description: Its name, such as `monitoring.conventional.nse.band`.
        value:
          description: Money and other exact numbers are strings.
        previous_value:
          description: Its value before this edition.
        title:
          type: string
        meaning:
          type: string
        is_ours:
          type: boolean
          description: This project's choice, where the published rules are silent.
        is_public:
          type: boolean
      required:
      - is_ours
      - is_public
      - meaning
      - path
      - previous_value
      - title
      - value
    ParameterChangeRequest:
      type: object
      properties:
        effective_date:
          type: string
          format: date
          description: Tomorrow or later.
        reason:
          type: string
          minLength: 1
          maxLength: 300
        values:
          type: object
          additionalProperties: {}
          description: The new values, by path. All others stay as they are.
      required:
      - effective_date
      - reason
      - values
    ParameterEdition:
      type: object
      properties:
        effective_date:
          type: string
          format: date
          nullable: true
          description: Null for the rulebook's own values.
        published_at:
          type: string
          format: date-time
          nullable: true
        reason:
          type: string
        parameters:
          type: array
          items:
            $ref: '#/components/schemas/Parameter'
          readOnly: true
      required:
      - effective_date
      - parameters
      - published_at
      - reason
    Participant:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        name:
          type: string
          maxLength: 120
        code:
          type: string
          description: A short name, for files and documents.
          maxLength: 20
          pattern: ^[-a-zA-Z0-9_]+$
      required:
      - code
      - id
      - name
    ParticipantRequest:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 120
        code:
          type: string
          minLength: 1
          description: A short name, for files and documents.
          maxLength: 20
          pattern: ^[-a-zA-Z0-9_]+$
      required:
      - code
      - name
    PasswordRequest:
      type: object
      properties:
        password:
          type: string
          writeOnly: true
          minLength: 1
          maxLength: 200
      required:
      - password
    PatchedMarketRequest:
      type: object
      properties:
        slug:
          type: string
          minLength: 1
          maxLength: 50
          pattern: ^[-a-zA-Z0-9_]+$
        name:
          type: string
          minLength: 1
          maxLength: 120
        rulebook:
          enum:
          - isone-2015
          - isone-2019
          type: string
          description: |-
            * `isone-2015` - ISO New England Regulation Market, 2015 design
            * `isone-2019` - ISO New England Regulation Market, 2019 design
          x-spec-enum-id: 4e5ca76c3fa51173
        time_zone:
          type: string
          minLength: 1
          maxLength: 60
        selects_hourly:
          type: boolean
          description: Run selection before every hour.
    PatchedParticipantRequest:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 120
        code:
          type: string
          minLength: 1
          description: A short name, for files and documents.
          maxLength: 20
          pattern: ^[-a-zA-Z0-9_]+$
    PatchedResourceDetailsRequest:
      type: object
      description: Limits are output, so a demand's floor and ceiling are minus its
        most and its least consumption.
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 80
        asset_id:
          type: integer
          maximum: 999999999
          minimum: 1
          description: The next free one, unless given.
        type:
          enum:
          - generator
          - atrr
          - dard
          - demand_response
          type: string
          description: |-
            * `generator` - Generator
            * `atrr` - Alternative technology (ATRR)
            * `dard` - Dispatchable demand (DARD)
            * `demand_response` - Demand response
          x-spec-enum-id: a79e785024fbc425
        floor_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
          title: Floor (MW)
          description: The lowest limit that may be offered, such as EcoMin.
        ceiling_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
          title: Ceiling (MW)
          description: The highest limit that may be offered, such as EcoMax.
        registered_arr_mw_per_min:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
          nullable: true
          title: Registered ARR (MW/min)
          description: The automatic response rate on which eligibility is judged.
        deadband_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
          title: Deadband (MW)
        pricing_node:
          type: string
          description: Blank means the system price.
          maxLength: 60
        first_dispatch_method:
          enum:
          - CON
          - ENC
          - ENT
          type: string
          description: |-
            * `CON` - Conventional (CON)
            * `ENC` - Energy-neutral continuous (ENC)
            * `ENT` - Energy-neutral trinary (ENT)
          x-spec-enum-id: 51c49364954f9c23
          title: Dispatch method
        is_separately_metered:
          type: boolean
          title: Separately metered
          description: An ATRR that pays for its own net energy.
        storage:
          enum:
          - none
          - continuous
          - other
          type: string
          description: |-
            * `none` - Not storage
            * `continuous` - Continuous storage
            * `other` - Other storage
          x-spec-enum-id: 1f0a4d6d41b43c1c
    PatchedScheduleEditRequest:
      type: object
      properties:
        entries:
          type: array
          items:
            $ref: '#/components/schemas/ScheduleEntryRequest'
          maxItems: 864
        effective_date:
          type: string
          format: date
        revision:
          type: integer
          description: Refuse unless the draft is still at this one.
        note:
          type: string
          maxLength: 300
    PatchedSelectionSettingsRequest:
      type: object
      properties:
        reselects:
          type: boolean
          title: Reselect within the hour
          description: When a resource drops out, or is forced in.
        warning_hours:
          type: integer
          maximum: 48
          minimum: 0
          title: Hours of warning
          description: How far ahead to look for missing inputs.
        catch_up_hours:
          type: integer
          maximum: 168
          minimum: 0
          title: Hours to catch up
          description: How far back to select the hours that were missed.
        shows_break_even:
          type: boolean
          title: Show break-even prices
          description: To participants, once the hour has ended.
        allows_what_if:
          type: boolean
          title: Allow what-ifs
          description: Repeated probing can reveal the supply curve.
        what_ifs_a_day:
          type: integer
          maximum: 1000
          minimum: 0
          description: For each participant, in any 24 hours.
    PatchedUserChangeRequest:
      type: object
      properties:
        email:
          oneOf:
          - type: string
            format: email
          - type: string
            maxLength: 0
        role:
          enum:
          - trader
          - viewer
          - administrator
          - staff
          - monitor
          type: string
          description: |-
            * `trader` - Participant trader
            * `viewer` - Participant viewer
            * `administrator` - Participant administrator
            * `staff` - ISO staff
            * `monitor` - Market monitor
          x-spec-enum-id: d3d8d2f65a91f997
        is_active:
          type: boolean
    Payment:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        market:
          type: string
          readOnly: true
        start:
          type: string
          format: date-time
        is_current:
          type: boolean
          default: true
        recorded_at:
          type: string
          format: date-time
        resource:
          type: integer
        minutes:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        capacity_credit:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
          nullable: true
        service_credit:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
          nullable: true
        make_whole:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
          nullable: true
        total:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
          nullable: true
          description: Of those three, if the market gave it.
      required:
      - id
      - market
      - minutes
      - recorded_at
      - resource
      - start
    PaymentBatchRequest:
      type: object
      properties:
        market:
          type: string
          minLength: 1
        rows:
          type: array
          items:
            $ref: '#/components/schemas/PaymentRowRequest'
          maxItems: 20000
      required:
      - rows
    PaymentDifference:
      type: object
      properties:
        id:
          type: string
          readOnly: true
          description: The resource's id and the start, as `7@2026-05-01T04:00Z`.
        resource:
          type: integer
        start:
          type: string
          format: date-time
        minutes:
          type: integer
        paid:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
          nullable: true
        expected:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
          nullable: true
        difference:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
          description: Paid less expected.
        by_kind:
          type: object
          additionalProperties:
            type: string
            format: decimal
            pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
          description: For each amount that the payments give apart.
        line:
          type: integer
          nullable: true
      required:
      - by_kind
      - difference
      - expected
      - id
      - line
      - minutes
      - paid
      - resource
      - start
    PaymentRowRequest:
      type: object
      properties:
        resource:
          type: integer
        start:
          type: string
          format: date-time
        minutes:
          type: integer
          default: 60
          description: 5, 15 or 60.
        capacity_credit:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
        service_credit:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
        make_whole:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
        total:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
      required:
      - resource
      - start
    PerformanceDay:
      type: object
      properties:
        date:
          type: string
          format: date
        totals:
          $ref: '#/components/schemas/PerformanceTotals'
      required:
      - date
      - totals
    PerformanceMonth:
      type: object
      properties:
        id:
          type: integer
        first_date:
          type: string
          format: date
        shadow_hours:
          type: integer
          description: Hours that have only a shadow score.
        totals:
          $ref: '#/components/schemas/PerformanceTotals'
        days:
          type: array
          items:
            $ref: '#/components/schemas/PerformanceDay'
      required:
      - days
      - first_date
      - id
      - shadow_hours
      - totals
    PerformanceTotals:
      type: object
      properties:
        record:
          $ref: '#/components/schemas/TrackRecord'
        earned:
          type: string
          format: decimal
          pattern: ^-?\d{0,16}(?:\.\d{0,2})?$
          nullable: true
          description: The two credits at the market's prices.
        lost:
          type: string
          format: decimal
          pattern: ^-?\d{0,16}(?:\.\d{0,2})?$
          nullable: true
          description: What scores of 100 would have added.
      required:
      - earned
      - lost
      - record
    Price:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        market:
          type: string
          readOnly: true
        start:
          type: string
          format: date-time
        capacity_price:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,6})?$
        service_price:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,6})?$
        stage:
          enum:
          - forecast
          - preliminary
          - final
          type: string
          description: |-
            * `forecast` - Forecast
            * `preliminary` - Preliminary
            * `final` - Final
          x-spec-enum-id: c54909278c5b0a63
        source:
          type: string
          readOnly: true
        correction_reason:
          type: string
          description: Why staff corrected the run's prices, if they did.
          maxLength: 300
        is_current:
          type: boolean
          default: true
        recorded_at:
          type: string
          format: date-time
        intervals:
          type: array
          items:
            $ref: '#/components/schemas/IntervalPrice'
          readOnly: true
      required:
      - capacity_price
      - id
      - intervals
      - market
      - recorded_at
      - service_price
      - source
      - stage
      - start
    PriceCorrectionRequest:
      type: object
      properties:
        market:
          type: string
          minLength: 1
        start:
          type: string
          format: date-time
        capacity_prices:
          type: array
          items:
            type: string
            format: decimal
            pattern: ^-?\d{0,7}(?:\.\d{0,6})?$
          description: One value for the hour, or its twelve five-minute values. Leave
            it out to keep it.
          maxItems: 12
        service_prices:
          type: array
          items:
            type: string
            format: decimal
            pattern: ^-?\d{0,7}(?:\.\d{0,6})?$
          description: One value for the hour, or its twelve five-minute values. Leave
            it out to keep it.
          maxItems: 12
        reason:
          type: string
          minLength: 1
          description: It is public.
          maxLength: 300
      required:
      - reason
      - start
    Problem:
      type: object
      properties:
        code:
          type: string
          description: Names the rule, and does not change.
        field:
          type: string
          nullable: true
        row:
          type: integer
          nullable: true
          description: The line of a file, or an item's place from 1.
        message:
          type: string
      required:
      - code
      - field
      - message
      - row
    PublishRequirementsRequest:
      type: object
      properties:
        market:
          type: string
          minLength: 1
        reason:
          type: string
          minLength: 1
          maxLength: 300
        hours:
          type: array
          items:
            $ref: '#/components/schemas/RequirementRequest'
          maxItems: 8784
          minItems: 1
      required:
      - hours
      - reason
    PublishScheduleRequest:
      type: object
      properties:
        effective_date:
          type: string
          format: date
        revision:
          type: integer
          description: Refuse unless the draft is still at this one.
    Qualification:
      type: object
      properties:
        id:
          type: integer
        status:
          enum:
          - pending
          - test_environment
          - qualified
          - rejected
          type: string
          description: |-
            * `pending` - Awaiting approval
            * `test_environment` - Test environment
            * `qualified` - Qualified
            * `rejected` - Rejected
          x-spec-enum-id: ac118a70455515c6
        factors:
          $ref: '#/components/schemas/FactorPair'
        proposal:
          $ref: '#/components/schemas/FactorProposal'
        evidence:
          $ref: '#/components/schemas/QualificationEvidence'
      required:
      - evidence
      - factors
      - id
      - proposal
      - status
    QualificationDecisionRequest:
      type: object
      properties:
        qualify:
          type: boolean
          description: False rejects the resource.
        comment:
          type: string
          minLength: 1
          maxLength: 300
      required:
      - comment
      - qualify
    QualificationEvidence:
      type: object
      properties:
        since_at:
          type: string
          format: date-time
          nullable: true
        record:
          $ref: '#/components/schemas/TrackRecord'
        checks:
          type: array
          items:
            $ref: '#/components/schemas/EvidenceCheck'
        is_met:
          type: boolean
      required:
      - checks
      - is_met
      - record
      - since_at
    QueuedAuditTest:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        need:
          type: integer
          readOnly: true
          description: '1: low score, 2: may lift a limit, 3: audit due, 4: routine'
        start:
          type: string
          format: date-time
        end:
          type: string
          format: date-time
        offered_capacity_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
        offered_arr_mw_per_min:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
        observed_capacity_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
        observed_arr_mw_per_min:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
        capacity_score:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,6})?$
        arr_score:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,6})?$
        status:
          enum:
          - pending
          - accepted
          - excluded
          - superseded
          type: string
          description: |-
            * `pending` - To review
            * `accepted` - Accepted
            * `excluded` - Excluded
            * `superseded` - Superseded by a correction
          x-spec-enum-id: bc1e6217363c7b29
        exclusion_reason:
          type: string
          maxLength: 300
        resource:
          type: integer
      required:
      - arr_score
      - capacity_score
      - end
      - id
      - need
      - observed_arr_mw_per_min
      - observed_capacity_mw
      - offered_arr_mw_per_min
      - offered_capacity_mw
      - resource
      - start
    RegistrationRequest:
      type: object
      description: Limits are output, so a demand's floor and ceiling are minus its
        most and its least consumption.
      properties:
        market:
          type: string
          minLength: 1
        lead_participant:
          type: integer
          description: Yours, unless given. Staff must give it.
        name:
          type: string
          minLength: 1
          maxLength: 80
        asset_id:
          type: integer
          maximum: 999999999
          minimum: 1
          description: The next free one, unless given.
        type:
          enum:
          - generator
          - atrr
          - dard
          - demand_response
          type: string
          description: |-
            * `generator` - Generator
            * `atrr` - Alternative technology (ATRR)
            * `dard` - Dispatchable demand (DARD)
            * `demand_response` - Demand response
          x-spec-enum-id: a79e785024fbc425
        floor_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
          title: Floor (MW)
          description: The lowest limit that may be offered, such as EcoMin.
        ceiling_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
          title: Ceiling (MW)
          description: The highest limit that may be offered, such as EcoMax.
        registered_arr_mw_per_min:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
          nullable: true
          title: Registered ARR (MW/min)
          description: The automatic response rate on which eligibility is judged.
        deadband_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
          title: Deadband (MW)
        pricing_node:
          type: string
          description: Blank means the system price.
          maxLength: 60
        first_dispatch_method:
          enum:
          - CON
          - ENC
          - ENT
          type: string
          description: |-
            * `CON` - Conventional (CON)
            * `ENC` - Energy-neutral continuous (ENC)
            * `ENT` - Energy-neutral trinary (ENT)
          x-spec-enum-id: 51c49364954f9c23
          title: Dispatch method
        is_separately_metered:
          type: boolean
          title: Separately metered
          description: An ATRR that pays for its own net energy.
        storage:
          enum:
          - none
          - continuous
          - other
          type: string
          description: |-
            * `none` - Not storage
            * `continuous` - Continuous storage
            * `other` - Other storage
          x-spec-enum-id: 1f0a4d6d41b43c1c
      required:
      - ceiling_mw
      - floor_mw
      - name
      - type
    ReplacementRequest:
      type: object
      properties:
        resource:
          type: integer
        in_place_of:
          type: integer
          nullable: true
        reason:
          enum:
          - transmission_constraint
          - planned_shutdown
          - not_dispatchable
          - bad_telemetry
          - reliability
          type: string
          description: |-
            * `transmission_constraint` - Transmission constraint
            * `planned_shutdown` - Planned shutdown
            * `not_dispatchable` - Not dispatchable
            * `bad_telemetry` - Bad telemetry
            * `reliability` - Reliability
          x-spec-enum-id: ff7b432181587a1e
      required:
      - reason
      - resource
    RequiredCapacity:
      type: object
      properties:
        capacity_mw:
          type: integer
          maximum: 1000000
          minimum: 0
        service_mw:
          type: integer
          maximum: 1000000
          minimum: 0
      required:
      - capacity_mw
      - service_mw
    RequiredRoles:
      type: object
      properties:
        roles:
          type: array
          items:
            enum:
            - trader
            - viewer
            - administrator
            - staff
            - monitor
            type: string
            description: |-
              * `trader` - Participant trader
              * `viewer` - Participant viewer
              * `administrator` - Participant administrator
              * `staff` - ISO staff
              * `monitor` - Market monitor
            x-spec-enum-id: d3d8d2f65a91f997
      required:
      - roles
    RequiredRolesRequest:
      type: object
      properties:
        roles:
          type: array
          items:
            enum:
            - trader
            - viewer
            - administrator
            - staff
            - monitor
            type: string
            description: |-
              * `trader` - Participant trader
              * `viewer` - Participant viewer
              * `administrator` - Participant administrator
              * `staff` - ISO staff
              * `monitor` - Market monitor
            x-spec-enum-id: d3d8d2f65a91f997
      required:
      - roles
    Requirement:
      type: object
      properties:
        id:
          type: integer
          description: The hour's number since 1970, which identifies it within a
            market.
          readOnly: true
        start:
          type: string
          format: date-time
        capacity_mw:
          type: integer
          maximum: 1000000
          minimum: 0
        service_mw:
          type: integer
          maximum: 1000000
          minimum: 0
        override_reason:
          type: string
          readOnly: true
          nullable: true
      required:
      - capacity_mw
      - id
      - override_reason
      - service_mw
      - start
    RequirementRequest:
      type: object
      properties:
        start:
          type: string
          format: date-time
        capacity_mw:
          type: integer
          maximum: 1000000
          minimum: 0
        service_mw:
          type: integer
          maximum: 1000000
          minimum: 0
      required:
      - capacity_mw
      - service_mw
      - start
    RequirementShare:
      type: object
      properties:
        start:
          type: string
          format: date-time
        load_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
        system_load_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
        share_percent:
          type: string
          format: decimal
          pattern: ^-?\d{0,3}(?:\.\d{0,3})?$
        capacity_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
        service_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
      required:
      - capacity_mw
      - load_mw
      - service_mw
      - share_percent
      - start
      - system_load_mw
    RequirementShareQuestionRequest:
      type: object
      properties:
        market:
          type: string
          minLength: 1
        operating_date:
          type: string
          format: date
        load_mw:
          type: array
          items:
            type: string
            format: decimal
            pattern: ^-?\d{0,7}(?:\.\d{0,3})?$
          description: 'Your forecast: one value, or one for each hour.'
          maxItems: 25
          minItems: 1
        system_load_mw:
          type: array
          items:
            type: string
            format: decimal
            pattern: ^-?\d{0,7}(?:\.\d{0,3})?$
          description: The system's. The default is the posted load.
          maxItems: 25
      required:
      - load_mw
      - operating_date
    RequirementShares:
      type: object
      properties:
        hours:
          type: array
          items:
            $ref: '#/components/schemas/RequirementShare'
      required:
      - hours
    RescoreRequest:
      type: object
      properties:
        resource:
          type: integer
        first_date:
          type: string
          format: date
        last_date:
          type: string
          format: date
      required:
      - first_date
      - last_date
      - resource
    ReserveAward:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        market:
          type: string
          readOnly: true
        start:
          type: string
          format: date-time
        is_current:
          type: boolean
          default: true
        recorded_at:
          type: string
          format: date-time
        resource:
          type: integer
        reserve_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
          description: The mean over the hour.
        price:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,6})?$
          description: $/MWh.
      required:
      - id
      - market
      - price
      - recorded_at
      - reserve_mw
      - resource
      - start
    ReserveAwardBatchRequest:
      type: object
      properties:
        market:
          type: string
          minLength: 1
        rows:
          type: array
          items:
            $ref: '#/components/schemas/ReserveAwardRowRequest'
          maxItems: 20000
      required:
      - rows
    ReserveAwardRowRequest:
      type: object
      properties:
        resource:
          type: integer
        start:
          type: string
          format: date-time
        reserve_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,6})?$
          description: The hour's mean. 0 clears the hour.
        price:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,6})?$
          description: $/MWh.
      required:
      - price
      - reserve_mw
      - resource
      - start
    Resource:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        market:
          type: string
          readOnly: true
        lead_participant:
          type: integer
          readOnly: true
        name:
          type: string
          readOnly: true
        asset_id:
          type: integer
          readOnly: true
        type:
          enum:
          - generator
          - atrr
          - dard
          - demand_response
          type: string
          description: |-
            * `generator` - Generator
            * `atrr` - Alternative technology (ATRR)
            * `dard` - Dispatchable demand (DARD)
            * `demand_response` - Demand response
          x-spec-enum-id: a79e785024fbc425
          readOnly: true
        floor_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
          readOnly: true
          title: Floor (MW)
          description: The lowest limit that may be offered, such as EcoMin.
        ceiling_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
          readOnly: true
          title: Ceiling (MW)
          description: The highest limit that may be offered, such as EcoMax.
        registered_arr_mw_per_min:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
          readOnly: true
          nullable: true
          title: Registered ARR (MW/min)
          description: The automatic response rate on which eligibility is judged.
        deadband_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
          readOnly: true
          title: Deadband (MW)
        pricing_node:
          type: string
          readOnly: true
          description: Blank means the system price.
        first_dispatch_method:
          enum:
          - CON
          - ENC
          - ENT
          type: string
          description: |-
            * `CON` - Conventional (CON)
            * `ENC` - Energy-neutral continuous (ENC)
            * `ENT` - Energy-neutral trinary (ENT)
          x-spec-enum-id: 51c49364954f9c23
          readOnly: true
          title: Dispatch method
        is_separately_metered:
          type: boolean
          readOnly: true
          title: Separately metered
          description: An ATRR that pays for its own net energy.
        storage:
          enum:
          - none
          - continuous
          - other
          type: string
          description: |-
            * `none` - Not storage
            * `continuous` - Continuous storage
            * `other` - Other storage
          x-spec-enum-id: 1f0a4d6d41b43c1c
          readOnly: true
        dispatch_method:
          enum:
          - CON
          - ENC
          - ENT
          type: string
          description: Today's.
          x-spec-enum-id: 51c49364954f9c23
          readOnly: true
        dispatch_method_changes:
          type: array
          items:
            $ref: '#/components/schemas/DispatchMethodChange'
          readOnly: true
        status:
          enum:
          - pending
          - test_environment
          - qualified
          - rejected
          type: string
          description: |-
            * `pending` - Awaiting approval
            * `test_environment` - Test environment
            * `qualified` - Qualified
            * `rejected` - Rejected
          x-spec-enum-id: ac118a70455515c6
          readOnly: true
        status_comment:
          type: string
          readOnly: true
          description: What staff said in deciding.
        approved_at:
          type: string
          format: date-time
          readOnly: true
          nullable: true
          description: When it was first approved.
        exclusion_reason:
          type: string
          readOnly: true
          description: If given, it is never selected.
        derate_factor:
          type: string
          format: decimal
          pattern: ^-?\d{0,1}(?:\.\d{0,3})?$
          readOnly: true
        derate_comment:
          type: string
          readOnly: true
        service_factor:
          type: string
          format: decimal
          pattern: ^-?\d{0,4}(?:\.\d{0,2})?$
          readOnly: true
        service_comment:
          type: string
          readOnly: true
      required:
      - approved_at
      - asset_id
      - ceiling_mw
      - deadband_mw
      - derate_comment
      - derate_factor
      - dispatch_method
      - dispatch_method_changes
      - exclusion_reason
      - first_dispatch_method
      - floor_mw
      - id
      - is_separately_metered
      - lead_participant
      - market
      - name
      - pricing_node
      - registered_arr_mw_per_min
      - service_comment
      - service_factor
      - status
      - status_comment
      - storage
      - type
    ResourceApprovalRequest:
      type: object
      properties:
        has_history:
          type: boolean
          default: false
          description: It has regulated before.
        sustains_an_hour:
          type: boolean
          default: false
        comment:
          type: string
          default: ''
          maxLength: 300
    ResourceExclusionRequest:
      type: object
      properties:
        reason:
          type: string
          description: Blank lifts it.
          maxLength: 300
      required:
      - reason
    ResourceFactorsRequest:
      type: object
      properties:
        derate_factor:
          type: string
          format: decimal
          pattern: ^-?\d{0,1}(?:\.\d{0,3})?$
        service_factor:
          type: string
          format: decimal
          pattern: ^-?\d{0,4}(?:\.\d{0,2})?$
        comment:
          type: string
          minLength: 1
          maxLength: 300
      required:
      - comment
    ResourceRejectionRequest:
      type: object
      properties:
        comment:
          type: string
          minLength: 1
          maxLength: 300
      required:
      - comment
    ResubmissionRequest:
      type: object
      description: Where a field that is left out means "unchanged", a misspelt one
        must not pass in silence.
      properties:
        operating_date:
          type: string
          format: date
          description: The version's own day, unless it is given.
        dry_run:
          type: boolean
          default: false
          description: Check and describe it, but save nothing.
    Revenue:
      type: object
      properties:
        resources:
          type: array
          items:
            $ref: '#/components/schemas/Subtotal'
        days:
          type: object
          additionalProperties:
            $ref: '#/components/schemas/Subtotal'
          description: By operating day.
        total:
          $ref: '#/components/schemas/Subtotal'
      required:
      - days
      - resources
      - total
    Ruling:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        resource:
          type: integer
        start:
          type: string
          format: date-time
        score:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,6})?$
          description: From 0 to 1. With 0 the hour pays nothing.
        mileage_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
        reason:
          type: string
          maxLength: 300
        is_current:
          type: boolean
        recorded_at:
          type: string
          format: date-time
      required:
      - id
      - mileage_mw
      - reason
      - recorded_at
      - resource
      - score
      - start
    SavedCount:
      type: object
      properties:
        saved:
          type: integer
          description: How many rows were new or different.
      required:
      - saved
    Schedule:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        market:
          type: string
          readOnly: true
        effective_date:
          type: string
          format: date
        note:
          type: string
          maxLength: 300
        published_at:
          type: string
          format: date-time
          nullable: true
        revision:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
          description: Goes up with every edit of a draft.
      required:
      - effective_date
      - id
      - market
    ScheduleComparison:
      type: object
      properties:
        other:
          type: integer
          nullable: true
        differences:
          type: array
          items:
            $ref: '#/components/schemas/ScheduleDifference'
      required:
      - differences
      - other
    ScheduleDetail:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        market:
          type: string
          readOnly: true
        effective_date:
          type: string
          format: date
        note:
          type: string
          maxLength: 300
        published_at:
          type: string
          format: date-time
          nullable: true
        revision:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
          description: Goes up with every edit of a draft.
        entries:
          type: array
          items:
            $ref: '#/components/schemas/ScheduleEntry'
          readOnly: true
      required:
      - effective_date
      - entries
      - id
      - market
    ScheduleDifference:
      type: object
      properties:
        month:
          type: integer
          maximum: 12
          minimum: 1
        day_type:
          enum:
          - weekday
          - saturday
          - sunday
          type: string
          description: |-
            * `weekday` - weekday
            * `saturday` - saturday
            * `sunday` - sunday
          x-spec-enum-id: 6d3ab2fc7b43ab66
        hour_ending:
          type: integer
          maximum: 24
          minimum: 1
        old:
          allOf:
          - $ref: '#/components/schemas/RequiredCapacity'
          nullable: true
        new:
          allOf:
          - $ref: '#/components/schemas/RequiredCapacity'
          nullable: true
      required:
      - day_type
      - hour_ending
      - month
      - new
      - old
    ScheduleEntry:
      type: object
      description: One month, day type and hour.
      properties:
        month:
          type: integer
          maximum: 12
          minimum: 1
        day_type:
          enum:
          - weekday
          - saturday
          - sunday
          type: string
          description: |-
            * `weekday` - weekday
            * `saturday` - saturday
            * `sunday` - sunday
          x-spec-enum-id: 6d3ab2fc7b43ab66
        hour_ending:
          type: integer
          maximum: 24
          minimum: 1
        capacity_mw:
          type: integer
          maximum: 1000000
          minimum: 0
        service_mw:
          type: integer
          maximum: 1000000
          minimum: 0
      required:
      - capacity_mw
      - day_type
      - hour_ending
      - month
      - service_mw
    ScheduleEntryRequest:
      type: object
      description: One month, day type and hour.
      properties:
        month:
          type: integer
          maximum: 12
          minimum: 1
        day_type:
          enum:
          - weekday
          - saturday
          - sunday
          type: string
          description: |-
            * `weekday` - weekday
            * `saturday` - saturday
            * `sunday` - sunday
          x-spec-enum-id: 6d3ab2fc7b43ab66
        hour_ending:
          type: integer
          maximum: 24
          minimum: 1
        capacity_mw:
          type: integer
          maximum: 1000000
          minimum: 0
        service_mw:
          type: integer
          maximum: 1000000
          minimum: 0
      required:
      - capacity_mw
      - day_type
      - hour_ending
      - month
      - service_mw
    Score:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        resource:
          type: integer
        start:
          type: string
          format: date-time
        source:
          enum:
          - official
          - shadow
          type: string
          description: |-
            * `official` - Official
            * `shadow` - Shadow
          x-spec-enum-id: e8b1e01f655d3dee
        score:
          type: number
          format: double
          nullable: true
          description: From 0 to 100.
        mileage_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
        minutes:
          type: number
          format: double
        coverage:
          type: number
          format: double
          description: From 0 to 100.
        failed_at:
          type: string
          format: date-time
          nullable: true
        arr_mw_per_min:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
          nullable: true
        high_limit_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
          nullable: true
        low_limit_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
          nullable: true
        dispatch_method:
          enum:
          - CON
          - ENC
          - ENT
          type: string
          description: |-
            * `CON` - Conventional (CON)
            * `ENC` - Energy-neutral continuous (ENC)
            * `ENT` - Energy-neutral trinary (ENT)
          x-spec-enum-id: 51c49364954f9c23
        is_current:
          type: boolean
          default: true
        recorded_at:
          type: string
          format: date-time
      required:
      - coverage
      - dispatch_method
      - id
      - mileage_mw
      - minutes
      - recorded_at
      - resource
      - score
      - source
      - start
    ScoreInterval:
      type: object
      properties:
        start:
          type: string
          format: date-time
        seconds:
          type: integer
          description: On regulation.
        performing_seconds:
          type: integer
          description: On regulation, before any failure.
        mileage_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,15}(?:\.\d{0,3})?$
        score:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,6})?$
          nullable: true
          description: From 0 to 1, as it is paid on.
        mean_perfect_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,15}(?:\.\d{0,3})?$
          nullable: true
      required:
      - mean_perfect_mw
      - mileage_mw
      - performing_seconds
      - score
      - seconds
      - start
    ScoreIntervals:
      type: object
      properties:
        id:
          type: integer
        intervals:
          type: array
          items:
            $ref: '#/components/schemas/ScoreInterval'
      required:
      - id
      - intervals
    ScoreLoss:
      type: object
      properties:
        cause:
          enum:
          - late
          - slow
          - short_of_limit
          - out_of_energy
          - after_failure
          - other
          - missing_data
          type: string
          description: |-
            * `late` - late
            * `slow` - slow
            * `short_of_limit` - short_of_limit
            * `out_of_energy` - out_of_energy
            * `after_failure` - after_failure
            * `other` - other
            * `missing_data` - missing_data
          x-spec-enum-id: 48f0c84bb056b174
        explanation:
          type: string
        points:
          type: string
          format: decimal
          pattern: ^-?\d{0,16}(?:\.\d{0,2})?$
          nullable: true
          description: Out of 100. Missing data costs minutes, and no points.
        dollars:
          type: string
          format: decimal
          pattern: ^-?\d{0,16}(?:\.\d{0,2})?$
          nullable: true
      required:
      - cause
      - dollars
      - explanation
      - points
    ScoreLosses:
      type: object
      properties:
        summary:
          type: string
        earned:
          type: string
          format: decimal
          pattern: ^-?\d{0,16}(?:\.\d{0,2})?$
          nullable: true
          description: The two credits at the hour's prices.
        lost:
          type: string
          format: decimal
          pattern: ^-?\d{0,16}(?:\.\d{0,2})?$
          nullable: true
          description: What a score of 100 would have added.
        pricing_note:
          type: string
        losses:
          type: array
          items:
            $ref: '#/components/schemas/ScoreLoss'
      required:
      - earned
      - losses
      - lost
      - pricing_note
      - summary
    ScoreSamples:
      type: object
      properties:
        id:
          type: integer
        start:
          type: string
          format: date-time
        step_s:
          type: integer
        setpoint_mw:
          type: array
          items:
            type: number
            format: double
            nullable: true
        actual_mw:
          type: array
          items:
            type: number
            format: double
            nullable: true
        perfect_mw:
          type: array
          items:
            type: number
            format: double
            nullable: true
          description: Its mean before any failure is the regulating level of the
            opportunity cost.
        score:
          type: array
          items:
            type: number
            format: double
            nullable: true
        envelopes:
          type: object
          additionalProperties:
            $ref: '#/components/schemas/Envelope'
          description: By nse, wse, nfe and wfe.
      required:
      - actual_mw
      - envelopes
      - id
      - perfect_mw
      - score
      - setpoint_mw
      - start
      - step_s
    SecondFactor:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        username:
          type: string
          pattern: ^[\w.@+-]+$
          maxLength: 150
        role:
          enum:
          - trader
          - viewer
          - administrator
          - staff
          - monitor
          type: string
          description: |-
            * `trader` - Participant trader
            * `viewer` - Participant viewer
            * `administrator` - Participant administrator
            * `staff` - ISO staff
            * `monitor` - Market monitor
          x-spec-enum-id: d3d8d2f65a91f997
        participant:
          type: integer
          nullable: true
        has_second_factor:
          type: boolean
          readOnly: true
        is_required:
          type: boolean
          readOnly: true
      required:
      - has_second_factor
      - id
      - is_required
      - role
      - username
    Selection:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        market:
          type: string
          readOnly: true
        effective_at:
          type: string
          format: date-time
          readOnly: true
        notes:
          type: array
          items:
            type: string
          readOnly: true
        start:
          type: string
          format: date-time
        kind:
          enum:
          - opening
          - reselection
          - replacement
          type: string
          description: |-
            * `opening` - Whole hour
            * `reselection` - Reselection
            * `replacement` - Replacement
          x-spec-enum-id: a3e3c6b00bb1d1ad
        is_current:
          type: boolean
          default: true
        ran_at:
          type: string
          format: date-time
        capacity_required_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
        service_required_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
        objective:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
        capacity_price:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
        service_price:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
        capacity_short_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
        service_short_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
        arr_short_mw_per_min:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
        proven_optimal:
          type: boolean
        continues:
          type: integer
          nullable: true
          description: The hour's opening run.
      required:
      - capacity_price
      - capacity_required_mw
      - capacity_short_mw
      - effective_at
      - id
      - market
      - notes
      - objective
      - proven_optimal
      - ran_at
      - service_price
      - service_required_mw
      - service_short_mw
      - start
    SelectionAlert:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        market:
          type: string
          readOnly: true
        missing:
          type: string
          maxLength: 100
        first_start:
          type: string
          format: date-time
          description: The first hour that lacks it.
        hours:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        raised_at:
          type: string
          format: date-time
        resolved_at:
          type: string
          format: date-time
          nullable: true
      required:
      - first_start
      - hours
      - id
      - market
      - missing
      - raised_at
    SelectionReplay:
      type: object
      properties:
        is_same:
          type: boolean
        differences:
          type: array
          items:
            type: string
      required:
      - differences
      - is_same
    SelectionSettings:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
          description: The market's id.
        market:
          type: string
          readOnly: true
        reselects:
          type: boolean
          title: Reselect within the hour
          description: When a resource drops out, or is forced in.
        warning_hours:
          type: integer
          maximum: 48
          minimum: 0
          title: Hours of warning
          description: How far ahead to look for missing inputs.
        catch_up_hours:
          type: integer
          maximum: 168
          minimum: 0
          title: Hours to catch up
          description: How far back to select the hours that were missed.
        shows_break_even:
          type: boolean
          title: Show break-even prices
          description: To participants, once the hour has ended.
        allows_what_if:
          type: boolean
          title: Allow what-ifs
          description: Repeated probing can reveal the supply curve.
        what_ifs_a_day:
          type: integer
          maximum: 1000
          minimum: 0
          description: For each participant, in any 24 hours.
      required:
      - id
      - market
    Settlement:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        market:
          type: string
          readOnly: true
        operating_date:
          type: string
          format: date
        version:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        is_current:
          type: boolean
        is_final:
          type: boolean
          description: Whether every input was final. If not, it is preliminary.
        awaited:
          type: array
          items:
            type: string
          description: The inputs that were not final.
        issued_at:
          type: string
          format: date-time
      required:
      - awaited
      - id
      - is_final
      - issued_at
      - market
      - operating_date
      - version
    SettlementDay:
      type: object
      properties:
        id:
          type: string
          format: date
          description: The day, which identifies it within a market.
        operating_date:
          type: string
          format: date
        status:
          type: string
          description: '`lacking`, `unsettled`, `changed`, `preliminary` or `final`.'
        lacking:
          type: array
          items:
            type: string
          description: Why a shadow market's telemetry has no score.
        settlement:
          type: integer
          nullable: true
        changed:
          type: array
          items:
            type: string
          description: The inputs that have changed.
      required:
      - changed
      - id
      - lacking
      - operating_date
      - settlement
      - status
    SettlementDetail:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        market:
          type: string
          readOnly: true
        operating_date:
          type: string
          format: date
        version:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        is_current:
          type: boolean
        is_final:
          type: boolean
          description: Whether every input was final. If not, it is preliminary.
        awaited:
          type: array
          items:
            type: string
          description: The inputs that were not final.
        issued_at:
          type: string
          format: date-time
        hours:
          type: array
          items:
            $ref: '#/components/schemas/HourBalance'
          readOnly: true
      required:
      - awaited
      - hours
      - id
      - is_final
      - issued_at
      - market
      - operating_date
      - version
    ShadowResource:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        market:
          type: string
        name:
          type: string
        type:
          type: string
          description: As for any resource, such as `atrr`.
        dispatch_method:
          type: string
          default: CON
        storage:
          type: string
          default: none
          description: As for any resource.
        is_separately_metered:
          type: boolean
          default: false
        derate_factor:
          type: string
          format: decimal
          pattern: ^-?\d{0,1}(?:\.\d{0,3})?$
          default: '1.000'
      required:
      - id
      - name
      - type
    ShadowResourceRequest:
      type: object
      properties:
        market:
          type: string
          minLength: 1
        company:
          type: string
          writeOnly: true
          minLength: 1
          maxLength: 120
        name:
          type: string
          minLength: 1
        type:
          type: string
          minLength: 1
          description: As for any resource, such as `atrr`.
        dispatch_method:
          type: string
          minLength: 1
          default: CON
        storage:
          type: string
          minLength: 1
          default: none
          description: As for any resource.
        is_separately_metered:
          type: boolean
          default: false
        derate_factor:
          type: string
          format: decimal
          pattern: ^-?\d{0,1}(?:\.\d{0,3})?$
          default: '1.000'
        rulebook:
          type: string
          writeOnly: true
          minLength: 1
          default: ''
          description: The market's, if left out.
        since:
          type: string
          format: date
          writeOnly: true
          default: '2000-01-01'
          description: The first day of the offer.
        arr_mw_per_min:
          type: string
          format: decimal
          pattern: ^-?\d{0,6}(?:\.\d{0,1})?$
          writeOnly: true
        high_limit_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,6}(?:\.\d{0,1})?$
          writeOnly: true
        low_limit_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,6}(?:\.\d{0,1})?$
          writeOnly: true
        capacity_price:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
          writeOnly: true
          default: '0.00'
        service_price:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
          writeOnly: true
          default: '0.00'
      required:
      - arr_mw_per_min
      - company
      - high_limit_mw
      - low_limit_mw
      - name
      - type
    Statement:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        market:
          type: string
          readOnly: true
        participant:
          type: integer
        participant_name:
          type: string
          maxLength: 120
        version:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        is_current:
          type: boolean
        is_final:
          type: boolean
          description: Whether every input was final. If not, it is preliminary.
        issued_at:
          type: string
          format: date-time
        credits:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
        charges:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
          description: As a positive amount.
        net:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
          readOnly: true
        operating_date:
          type: string
          format: date
      required:
      - charges
      - credits
      - id
      - is_final
      - issued_at
      - market
      - net
      - operating_date
      - participant
      - participant_name
      - version
    StatementChange:
      type: object
      properties:
        start:
          type: string
          format: date-time
        kind:
          type: string
        resource:
          type: integer
          nullable: true
        resource_name:
          type: string
        previous_line:
          type: integer
          nullable: true
        previous_amount:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
          nullable: true
        amount:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
          nullable: true
        causes:
          type: array
          items:
            enum:
            - score
            - price
            - load
            - ownership
            - selection
            - energy_offer
            - reserve
            - registration
            - rules
            type: string
            description: |-
              * `score` - score
              * `price` - price
              * `load` - load
              * `ownership` - ownership
              * `selection` - selection
              * `energy_offer` - energy_offer
              * `reserve` - reserve
              * `registration` - registration
              * `rules` - rules
            x-spec-enum-id: 7cd104a309a85888
      required:
      - amount
      - causes
      - kind
      - previous_amount
      - previous_line
      - resource
      - resource_name
      - start
    StatementDetail:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        market:
          type: string
          readOnly: true
        participant:
          type: integer
        participant_name:
          type: string
          maxLength: 120
        version:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        is_current:
          type: boolean
        is_final:
          type: boolean
          description: Whether every input was final. If not, it is preliminary.
        issued_at:
          type: string
          format: date-time
        credits:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
        charges:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
          description: As a positive amount.
        net:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
          readOnly: true
        operating_date:
          type: string
          format: date
        subtotals:
          type: array
          items:
            $ref: '#/components/schemas/Subtotal'
          readOnly: true
        lines:
          type: array
          items:
            $ref: '#/components/schemas/StatementLine'
          readOnly: true
        changes:
          type: array
          items:
            $ref: '#/components/schemas/StatementChange'
          readOnly: true
      required:
      - changes
      - charges
      - credits
      - id
      - is_final
      - issued_at
      - lines
      - market
      - net
      - operating_date
      - participant
      - participant_name
      - subtotals
      - version
    StatementLine:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        statement:
          type: integer
        start:
          type: string
          format: date-time
        kind:
          type: string
          description: One of the rulebook's kinds, such as `make_whole`.
          maxLength: 40
        resource:
          type: integer
          nullable: true
        resource_name:
          type: string
          maxLength: 80
        whole_amount:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
          description: 'What was shared out: the resource''s credit, or the hour''s
            pool.'
        weight:
          type: string
          format: decimal
          pattern: ^-?\d{0,15}(?:\.\d{0,4})?$
          description: Percent owned, or MWh of load.
        total_weight:
          type: string
          format: decimal
          pattern: ^-?\d{0,15}(?:\.\d{0,4})?$
        note:
          type: string
          description: How the weight came about, where that is not plain.
        amount:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
      required:
      - amount
      - id
      - kind
      - start
      - statement
      - total_weight
      - weight
      - whole_amount
    StatementLineDetail:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        statement:
          type: integer
        start:
          type: string
          format: date-time
        kind:
          type: string
          description: One of the rulebook's kinds, such as `make_whole`.
          maxLength: 40
        resource:
          type: integer
          nullable: true
        resource_name:
          type: string
          maxLength: 80
        whole_amount:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
          description: 'What was shared out: the resource''s credit, or the hour''s
            pool.'
        weight:
          type: string
          format: decimal
          pattern: ^-?\d{0,15}(?:\.\d{0,4})?$
          description: Percent owned, or MWh of load.
        total_weight:
          type: string
          format: decimal
          pattern: ^-?\d{0,15}(?:\.\d{0,4})?$
        note:
          type: string
          description: How the weight came about, where that is not plain.
        amount:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
        working:
          allOf:
          - $ref: '#/components/schemas/LineWorking'
          readOnly: true
      required:
      - amount
      - id
      - kind
      - start
      - statement
      - total_weight
      - weight
      - whole_amount
      - working
    SteeringInstruction:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        market:
          type: string
        resource:
          type: integer
          nullable: true
        start:
          type: string
          format: date-time
        end:
          type: string
          format: date-time
          description: The start of the first hour that it does not cover.
        kind:
          enum:
          - force_in
          - force_out
          - cost_adder
          - minimum_arr
          type: string
          description: |-
            * `force_in` - Force in
            * `force_out` - Force out
            * `cost_adder` - Production-cost adder
            * `minimum_arr` - Minimum total ARR
          x-spec-enum-id: fa13fa64fbc908ce
        amount:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
          nullable: true
          description: $ an hour for an adder, and MW/min for a minimum.
        reason:
          enum:
          - transmission_constraint
          - planned_shutdown
          - not_dispatchable
          - bad_telemetry
          - reliability
          - ''
          type: string
          description: |-
            * `transmission_constraint` - Transmission constraint
            * `planned_shutdown` - Planned shutdown
            * `not_dispatchable` - Not dispatchable
            * `bad_telemetry` - Bad telemetry
            * `reliability` - Reliability
          x-spec-enum-id: ff7b432181587a1e
        note:
          type: string
          description: Participants do not see this.
          maxLength: 300
        issued_at:
          type: string
          format: date-time
          readOnly: true
        withdrawn_at:
          type: string
          format: date-time
          readOnly: true
          nullable: true
      required:
      - end
      - id
      - issued_at
      - kind
      - start
      - withdrawn_at
    SteeringInstructionRequest:
      type: object
      properties:
        market:
          type: string
          minLength: 1
        resource:
          type: integer
          nullable: true
        start:
          type: string
          format: date-time
        end:
          type: string
          format: date-time
          description: The start of the first hour that it does not cover.
        kind:
          enum:
          - force_in
          - force_out
          - cost_adder
          - minimum_arr
          type: string
          description: |-
            * `force_in` - Force in
            * `force_out` - Force out
            * `cost_adder` - Production-cost adder
            * `minimum_arr` - Minimum total ARR
          x-spec-enum-id: fa13fa64fbc908ce
        amount:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
          nullable: true
          description: $ an hour for an adder, and MW/min for a minimum.
        reason:
          enum:
          - transmission_constraint
          - planned_shutdown
          - not_dispatchable
          - bad_telemetry
          - reliability
          - ''
          type: string
          description: |-
            * `transmission_constraint` - Transmission constraint
            * `planned_shutdown` - Planned shutdown
            * `not_dispatchable` - Not dispatchable
            * `bad_telemetry` - Bad telemetry
            * `reliability` - Reliability
          x-spec-enum-id: ff7b432181587a1e
        note:
          type: string
          description: Participants do not see this.
          maxLength: 300
      required:
      - end
      - kind
      - start
    SubResource:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        resource:
          type: integer
          readOnly: true
        name:
          type: string
          maxLength: 80
        capacity_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
          title: Capacity (MW)
        is_in_control_area:
          type: boolean
        is_metered:
          type: boolean
      required:
      - capacity_mw
      - id
      - is_in_control_area
      - is_metered
      - name
      - resource
    SubResourceRequest:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 80
        capacity_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
          title: Capacity (MW)
        is_in_control_area:
          type: boolean
        is_metered:
          type: boolean
      required:
      - capacity_mw
      - is_in_control_area
      - is_metered
      - name
    SubResourcesRequest:
      type: object
      properties:
        sub_resources:
          type: array
          items:
            $ref: '#/components/schemas/SubResourceRequest'
          maxItems: 10000
      required:
      - sub_resources
    Submission:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        market:
          type: string
          readOnly: true
        participant:
          type: integer
          nullable: true
          description: Empty if it spans several.
        submitted_at:
          type: string
          format: date-time
        submitted_by:
          type: string
          readOnly: true
          nullable: true
        channel:
          enum:
          - web
          - api
          - file
          - emarket
          - command
          - schedule
          type: string
          description: |-
            * `web` - Web page
            * `api` - REST API
            * `file` - File
            * `emarket` - eMarket message
            * `command` - Command line
            * `schedule` - Schedule
          x-spec-enum-id: 0f382f0c6f54e2c9
        redeclaration_reason:
          type: string
          maxLength: 300
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Problem'
          readOnly: true
        offers:
          type: array
          items:
            $ref: '#/components/schemas/Offer'
          readOnly: true
      required:
      - channel
      - id
      - market
      - offers
      - submitted_at
      - submitted_by
      - warnings
    Subtotal:
      type: object
      properties:
        resource:
          type: integer
          nullable: true
          description: Null for load.
        resource_name:
          type: string
        amounts:
          type: object
          additionalProperties:
            type: string
            format: decimal
            pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
          description: By kind of line.
        net:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
        lost_to_performance:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
        telemetry_gaps:
          type: array
          items:
            $ref: '#/components/schemas/TelemetryGap'
      required:
      - amounts
      - lost_to_performance
      - net
      - resource
      - resource_name
      - telemetry_gaps
    TelemetryBatchRequest:
      type: object
      properties:
        resource:
          type: integer
        readings:
          type: array
          items:
            $ref: '#/components/schemas/TelemetryReadingRequest'
      required:
      - readings
      - resource
    TelemetryGap:
      type: object
      properties:
        start:
          type: string
          format: date-time
          description: Of the hour.
        seconds:
          type: integer
          description: The time in it that earned nothing for lack of a reading.
      required:
      - seconds
      - start
    TelemetryReadingRequest:
      type: object
      properties:
        time:
          type: string
          format: date-time
        setpoint_mw:
          type: number
          format: double
        actual_mw:
          type: number
          format: double
        on_regulation:
          type: boolean
          default: true
      required:
      - actual_mw
      - setpoint_mw
      - time
    Token:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        name:
          type: string
          maxLength: 80
        user:
          type: integer
        created_by:
          type: integer
          nullable: true
        is_read_only:
          type: boolean
        created_at:
          type: string
          format: date-time
        expires_at:
          type: string
          format: date-time
          nullable: true
        revoked_at:
          type: string
          format: date-time
          nullable: true
      required:
      - created_at
      - id
      - name
      - user
    TrackRecord:
      type: object
      properties:
        hours:
          type: string
          format: decimal
          pattern: ^-?\d{0,15}(?:\.\d{0,3})?$
          description: On regulation.
        score_percent:
          type: string
          format: decimal
          pattern: ^-?\d{0,16}(?:\.\d{0,2})?$
          nullable: true
          description: The mean, weighted by time on regulation.
        mileage_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,15}(?:\.\d{0,3})?$
        failed_hours:
          type: integer
        sustained_hours:
          type: integer
          description: Whole hours on regulation with no failure.
      required:
      - failed_hours
      - hours
      - mileage_mw
      - score_percent
      - sustained_hours
    User:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        username:
          type: string
          pattern: ^[\w.@+-]+$
          maxLength: 150
        email:
          oneOf:
          - type: string
            format: email
            maxLength: 254
          - type: string
            maxLength: 0
        role:
          enum:
          - trader
          - viewer
          - administrator
          - staff
          - monitor
          type: string
          description: |-
            * `trader` - Participant trader
            * `viewer` - Participant viewer
            * `administrator` - Participant administrator
            * `staff` - ISO staff
            * `monitor` - Market monitor
          x-spec-enum-id: d3d8d2f65a91f997
        participant:
          type: integer
          nullable: true
        is_active:
          type: boolean
          title: Switched on
        last_login:
          type: string
          format: date-time
          nullable: true
      required:
      - id
      - role
      - username
    WhatIf:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        resource:
          type: integer
        start:
          type: string
          format: date-time
        tried_at:
          type: string
          format: date-time
        available:
          type: boolean
          nullable: true
        arr_mw_per_min:
          type: string
          format: decimal
          pattern: ^-?\d{0,6}(?:\.\d{0,1})?$
          nullable: true
        high_limit_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,6}(?:\.\d{0,1})?$
          nullable: true
        low_limit_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,6}(?:\.\d{0,1})?$
          nullable: true
        capacity_price:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
          nullable: true
          description: $/MW, without the ITO part.
        ito_price:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
          nullable: true
          description: Inter-temporal opportunity cost, in $/MW.
        service_price:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
          nullable: true
          description: $/MW of instructed movement.
        is_selected:
          type: boolean
        adjusted_capacity_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,6})?$
          description: What would have been awarded.
        revenue:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
          description: For a whole hour of expected service, at a perfect score.
        cost:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
          description: Of the award, as offered, with the opportunity cost.
      required:
      - adjusted_capacity_mw
      - cost
      - id
      - is_selected
      - resource
      - revenue
      - start
      - tried_at
    WorkingStep:
      type: object
      properties:
        start:
          type: string
          format: date-time
          nullable: true
          description: The interval, if the step is about one.
        name:
          type: string
        formula:
          type: string
        values:
          type: string
        amount:
          type: string
          format: decimal
        unit:
          type: string
      required:
      - amount
      - formula
      - name
      - start
      - unit
      - values
  securitySchemes:
    cookieAuth:
      type: apiKey
      in: cookie
      name: sessionid
    token:
      type: apiKey
      in: header
      name: Authorization
      description: The word `Token`, a space, and a token from the API tokens page.
