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
  /api/v1/buses/:
    get:
      operationId: buses_list
      description: The buses at which units, blocks and transactions are placed. Public.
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
      - buses
      security:
      - token: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedBusList'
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
  /api/v1/buses/{id}/:
    get:
      operationId: buses_retrieve
      description: Fetch one by its id. The buses at which units, blocks and transactions
        are placed. Public.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - buses
      security:
      - token: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Bus'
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
  /api/v1/comparisons/:
    get:
      operationId: comparisons_list
      description: A fleet's day under each rulebook. A participant reads only those
        of a simulated market's past days.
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
      tags:
      - comparisons
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedComparisonList'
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
      operationId: comparisons_create
      description: Run a day under each rulebook. Staff and the monitor may, and a
        trader on a simulated market.
      tags:
      - comparisons
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewComparisonRequest'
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
  /api/v1/comparisons/{id}/:
    get:
      operationId: comparisons_retrieve
      description: Fetch one by its id. A fleet's day under each rulebook. A participant
        reads only those of a simulated market's past days.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - comparisons
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Comparison'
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
  /api/v1/comparisons/{id}/resources/:
    get:
      operationId: comparisons_resources
      description: Each resource's translated offers, awards and revenue. A participant
        gets only its own.
      parameters:
      - name: cursor
        required: false
        in: query
        description: Marks the page. Take it from `next` or `previous`.
        schema:
          type: string
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      - name: page_size
        required: false
        in: query
        description: The default is 200, and the most is 1000.
        schema:
          type: integer
          minimum: 1
      tags:
      - comparisons
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedComparedResourceList'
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
  /api/v1/demand-bids/:
    post:
      operationId: demand_bids_create
      description: Bid for energy at falling prices. It is saved as an energy offer
        of negative output.
      tags:
      - demand-bids
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DemandBidRequest'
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
  /api/v1/demand-response-blocks/:
    get:
      operationId: demand_response_blocks_list
      description: 'Hourly demand response: offers to cut load for a whole hour.'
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
      - demand-response-blocks
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedDemandBlockList'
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
      operationId: demand_response_blocks_create
      description: Offer blocks. Each replaces the resource's block for its hour.
      tags:
      - demand-response-blocks
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DemandBlocksRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedDemandBlockList'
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
  /api/v1/demand-response-blocks/{id}/:
    get:
      operationId: demand_response_blocks_retrieve
      description: 'Fetch one by its id. Hourly demand response: offers to cut load
        for a whole hour.'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - demand-response-blocks
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DemandBlock'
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
  /api/v1/demand-response-blocks/{id}/withdraw/:
    post:
      operationId: demand_response_blocks_withdraw
      description: Withdraw it before its hour closes.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - demand-response-blocks
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DemandBlock'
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
  /api/v1/dispatch-loads/:
    get:
      operationId: dispatch_loads_list
      description: The load entered for the dispatch, by hour and place. For staff
        and the market monitor.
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
      - dispatch-loads
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedDispatchLoadList'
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
      operationId: dispatch_loads_create
      description: Enter load. A later figure overrides an earlier one for its place
        and time. Staff only.
      tags:
      - dispatch-loads
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/LoadFiguresRequest'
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
  /api/v1/dispatch-loads/{id}/:
    get:
      operationId: dispatch_loads_retrieve
      description: Fetch one by its id. The load entered for the dispatch, by hour
        and place. For staff and the market monitor.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - dispatch-loads
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DispatchLoad'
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
  /api/v1/dispatch-settings/{slug}/:
    get:
      operationId: dispatch_settings_retrieve
      description: The dispatch's switches and fixed requirements. For staff and the
        market monitor.
      parameters:
      - in: path
        name: slug
        schema:
          type: string
          pattern: ^[-\w]+$
        required: true
      tags:
      - dispatch-settings
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DispatchSettings'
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
      operationId: dispatch_settings_update
      description: Change some of them. Staff only.
      parameters:
      - in: path
        name: slug
        schema:
          type: string
          pattern: ^[-\w]+$
        required: true
      tags:
      - dispatch-settings
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedDispatchSettingsRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DispatchSettings'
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
  /api/v1/dispatches/:
    get:
      operationId: dispatches_list
      description: Every version of every five-minute dispatch, newest first. For
        staff and the market monitor.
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
        name: is_current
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
      - in: query
        name: start
        schema:
          type: string
          format: date-time
      tags:
      - dispatches
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedDispatchList'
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
      operationId: dispatches_create
      description: Run a period, or run it again as a new version. Staff only.
      tags:
      - dispatches
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DispatchRequestRequest'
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
  /api/v1/dispatches/{dispatch}/:
    get:
      operationId: dispatches_retrieve
      description: Fetch one by its id. Every version of every five-minute dispatch,
        newest first. For staff and the market monitor.
      parameters:
      - in: path
        name: dispatch
        schema:
          type: integer
        description: A unique value identifying this workings.
        required: true
      tags:
      - dispatches
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DispatchWorkings'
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
  /api/v1/dispatches/{dispatch}/replay/:
    get:
      operationId: dispatches_replay
      description: Solve its stored inputs again from scratch, and name the parts
        of the outcome that differ.
      parameters:
      - in: path
        name: dispatch
        schema:
          type: integer
        description: A unique value identifying this workings.
        required: true
      tags:
      - dispatches
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DispatchReplay'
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
  /api/v1/dispatches/gaps/:
    get:
      operationId: dispatches_gaps
      description: The parts of a day that have no dispatch, and the inputs that each
        lacks.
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
        description: An operating day. Today, unless given.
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
      - dispatches
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedDispatchGapList'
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
  /api/v1/external-transactions/:
    get:
      operationId: external_transactions_list
      description: Imports and exports by the hour, each with a flexible range and
        a price.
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
      - external-transactions
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedExternalTransactionList'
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
      operationId: external_transactions_create
      description: Schedule transactions. Each replaces the participant's of the same
        name and hour.
      tags:
      - external-transactions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ExternalTransactionsRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedExternalTransactionList'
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
  /api/v1/external-transactions/{id}/:
    get:
      operationId: external_transactions_retrieve
      description: Fetch one by its id. Imports and exports by the hour, each with
        a flexible range and a price.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - external-transactions
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ExternalTransaction'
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
  /api/v1/external-transactions/{id}/withdraw/:
    post:
      operationId: external_transactions_withdraw
      description: Withdraw it before its hour closes.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - external-transactions
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ExternalTransaction'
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
  /api/v1/forward-assignments/:
    get:
      operationId: forward_assignments_list
      description: The resources that holders have put behind each day's forward reserve
        obligations.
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
      tags:
      - forward-assignments
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedForwardAssignmentList'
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
      operationId: forward_assignments_create
      description: Replace your whole assignment for a day, or for several.
      tags:
      - forward-assignments
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ForwardAssignmentRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedForwardAssignmentList'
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
  /api/v1/forward-assignments/{id}/:
    get:
      operationId: forward_assignments_retrieve
      description: Fetch one by its id. The resources that holders have put behind
        each day's forward reserve obligations.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - forward-assignments
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ForwardAssignment'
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
  /api/v1/forward-assignments/{id}/copy/:
    post:
      operationId: forward_assignments_copy
      description: Use this assignment for other days.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - forward-assignments
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AssignedDaysRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedForwardAssignmentList'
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
  /api/v1/forward-auctions/:
    get:
      operationId: forward_auctions_list
      description: Forward reserve auctions, with their requirements and prices. Public
        once they have opened.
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
          x-spec-enum-id: 56aa06430cdab10b
          enum:
          - cleared
          - closed
          - draft
          - open
        description: |-
          * `draft` - Draft
          * `open` - Open
          * `closed` - Closed, clearing
          * `cleared` - Cleared
      tags:
      - forward-auctions
      security:
      - token: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedForwardAuctionList'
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
      operationId: forward_auctions_create
      description: Draft a season's auction. For staff.
      tags:
      - forward-auctions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ForwardAuctionRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ForwardAuction'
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
  /api/v1/forward-auctions/{id}/:
    get:
      operationId: forward_auctions_retrieve
      description: Fetch one by its id. Forward reserve auctions, with their requirements
        and prices. Public once they have opened.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - forward-auctions
      security:
      - token: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ForwardAuction'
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
      operationId: forward_auctions_update
      description: Change its terms, until it closes. Requirements that are given
        replace them all. For staff.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - forward-auctions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedForwardTermsRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ForwardAuction'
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
  /api/v1/forward-auctions/{id}/close/:
    post:
      operationId: forward_auctions_close
      description: Take no more offers, and clear it now. For staff.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - forward-auctions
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
  /api/v1/forward-auctions/{id}/open/:
    post:
      operationId: forward_auctions_open
      description: Publish a draft, and take offers. For staff.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - forward-auctions
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ForwardAuction'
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
  /api/v1/forward-auctions/{id}/run/:
    get:
      operationId: forward_auctions_run
      description: What the clearing was given and gave back, replayed. For staff
        and the market monitor.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - forward-auctions
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ForwardRun'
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
  /api/v1/forward-awards/:
    get:
      operationId: forward_awards_list
      description: What each participant won in a forward reserve auction, before
        trades.
      parameters:
      - in: query
        name: auction
        schema:
          type: integer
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
        name: participant
        schema:
          type: integer
      tags:
      - forward-awards
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedForwardAwardList'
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
  /api/v1/forward-awards/{id}/:
    get:
      operationId: forward_awards_retrieve
      description: Fetch one by its id. What each participant won in a forward reserve
        auction, before trades.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - forward-awards
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ForwardAward'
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
  /api/v1/forward-delivery/:
    get:
      operationId: forward_delivery_list
      description: Each obligation, after trades, against what is assigned and delivered.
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
        description: An operating day. Today, unless given.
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
      - forward-delivery
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedForwardHoldingList'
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
  /api/v1/forward-delivery/resources/:
    get:
      operationId: forward_delivery_resources
      description: What each assigned resource delivers, and which limit binds.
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
        description: An operating day. Today, unless given.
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
      - forward-delivery
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedForwardResourceHourList'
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
  /api/v1/forward-offers/:
    get:
      operationId: forward_offers_list
      description: Portfolio offers of forward reserve, newest first.
      parameters:
      - in: query
        name: auction
        schema:
          type: integer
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
      - forward-offers
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedPortfolioOfferList'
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
      operationId: forward_offers_create
      description: Replace your whole offer in an auction. No blocks withdraws it.
      tags:
      - forward-offers
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PortfolioOfferRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PortfolioOffer'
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
  /api/v1/forward-offers/{id}/:
    get:
      operationId: forward_offers_retrieve
      description: Fetch one by its id. Portfolio offers of forward reserve, newest
        first.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - forward-offers
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PortfolioOffer'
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
  /api/v1/forward-trades/:
    get:
      operationId: forward_trades_list
      description: Bilateral trades of forward reserve obligations, newest first.
      parameters:
      - in: query
        name: auction
        schema:
          type: integer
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
      - forward-trades
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedForwardTradeList'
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
      operationId: forward_trades_create
      description: Propose a trade. It takes effect when the other side confirms.
      tags:
      - forward-trades
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ForwardProposalRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ForwardTrade'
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
  /api/v1/forward-trades/{id}/:
    get:
      operationId: forward_trades_retrieve
      description: Fetch one by its id. Bilateral trades of forward reserve obligations,
        newest first.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - forward-trades
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ForwardTrade'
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
  /api/v1/forward-trades/{id}/cancel/:
    post:
      operationId: forward_trades_cancel
      description: Withdraw your own proposal, or decline the other side's.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - forward-trades
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ForwardTrade'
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
  /api/v1/forward-trades/{id}/confirm/:
    post:
      operationId: forward_trades_confirm
      description: Agree to the other side's proposal. This is final.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - forward-trades
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ForwardTrade'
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
  /api/v1/fuel-indices/:
    get:
      operationId: fuel_indices_list
      description: The daily fuel index, which times an auction's heat rate gives
        the threshold price. Public.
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
      tags:
      - fuel-indices
      security:
      - token: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedFuelIndexList'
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
      operationId: fuel_indices_create
      description: Enter or correct a day's index. For staff.
      tags:
      - fuel-indices
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/FuelIndexRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FuelIndex'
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
  /api/v1/fuel-indices/{id}/:
    get:
      operationId: fuel_indices_retrieve
      description: Fetch one by its id. The daily fuel index, which times an auction's
        heat rate gives the threshold price. Public.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - fuel-indices
      security:
      - token: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FuelIndex'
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
          - legacy_offers
          - pjm_offers
          - energy_offers
          - telemetry
          - requirements
          - requirement_schedule
          - system_data
          - signal
          - load_obligations
          - payments
          type: string
          x-spec-enum-id: 709e65ae6a1ced9b
          minLength: 1
        description: |-
          * `offers` - offers
          * `legacy_offers` - legacy_offers
          * `pjm_offers` - pjm_offers
          * `energy_offers` - energy_offers
          * `telemetry` - telemetry
          * `requirements` - requirements
          * `requirement_schedule` - requirement_schedule
          * `system_data` - system_data
          * `signal` - signal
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
  /api/v1/networks/{slug}/:
    get:
      operationId: networks_retrieve
      description: A market's buses and lines, by its slug. For staff and the market
        monitor.
      parameters:
      - in: path
        name: slug
        schema:
          type: string
          pattern: ^[-\w]+$
        required: true
      tags:
      - networks
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Network'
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
      operationId: networks_update
      description: Replace the whole network. A bus that keeps its name keeps its
        id and its units. Staff only.
      parameters:
      - in: path
        name: slug
        schema:
          type: string
          pattern: ^[-\w]+$
        required: true
      tags:
      - networks
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NetworkRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Network'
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
        name: capacity_mw
        schema:
          type: string
          format: decimal
          pattern: ^-?\d{0,17}(?:\.\d{0,1})?$
        description: In place of those three, where an offer is MW about a base point.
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
  /api/v1/performance/{id}/history/:
    get:
      operationId: performance_history
      description: The historic score and its trend, under rules that keep one.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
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
                $ref: '#/components/schemas/History'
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
      description: The monthly performance report, with the charts of the lowest hours.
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
  /api/v1/performance/{id}/requalify/:
    post:
      operationId: performance_requalify
      description: Let a resource that its historic score disqualifies start again
        as a newcomer. Staff only.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - performance
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RequalifyRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/History'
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
  /api/v1/reserve-activations/:
    get:
      operationId: reserve_activations_list
      description: Calls on resources that were assigned to forward reserve.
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
      - reserve-activations
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedActivationList'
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
      operationId: reserve_activations_create
      description: Record or correct a resource's hour. 0 MW called cancels it. For
        staff.
      tags:
      - reserve-activations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ActivationRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Activation'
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
  /api/v1/reserve-activations/{id}/:
    get:
      operationId: reserve_activations_retrieve
      description: Fetch one by its id. Calls on resources that were assigned to forward
        reserve.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - reserve-activations
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Activation'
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
  /api/v1/reserve-designations/:
    get:
      operationId: reserve_designations_list
      description: A day's five-minute outputs and reserve designations, in time order.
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
        description: An operating day. Today, unless given.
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
          minimum: 0
      tags:
      - reserve-designations
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedDesignationList'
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
  /api/v1/reserve-designations/hourly/:
    get:
      operationId: reserve_designations_hourly
      description: Their hourly means, on which reserve is paid.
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
        description: An operating day. Today, unless given.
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
          minimum: 0
      tags:
      - reserve-designations
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedHourlyDesignationList'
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
  /api/v1/reserve-prices/:
    get:
      operationId: reserve_prices_list
      description: Five-minute LMPs and reserve prices in $/MWh, with what set each,
        newest first. Public.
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
        name: is_short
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
      - reserve-prices
      security:
      - token: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedRealTimePriceList'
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
  /api/v1/reserve-prices/{id}/:
    get:
      operationId: reserve_prices_retrieve
      description: Fetch one by its id. Five-minute LMPs and reserve prices in $/MWh,
        with what set each, newest first. Public.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - reserve-prices
      security:
      - token: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RealTimePrice'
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
  /api/v1/reserve-prices/hourly/:
    get:
      operationId: reserve_prices_hourly
      description: A day's hourly prices, each the mean of its twelve. Public.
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
        description: An operating day. Today, unless given.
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
      - reserve-prices
      security:
      - token: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedHourlyRealTimePriceList'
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
  /api/v1/reserve-units/:
    get:
      operationId: reserve_units_list
      description: Resources' places, response rates and claimed capability in the
        reserve markets.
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
      - in: query
        name: zone
        schema:
          type: integer
      tags:
      - reserve-units
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedReserveUnitList'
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
      operationId: reserve_units_create
      description: Enter units, or replace their details. If one is refused, all are.
      tags:
      - reserve-units
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReserveUnitsRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedReserveUnitList'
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
  /api/v1/reserve-units/{id}/:
    get:
      operationId: reserve_units_retrieve
      description: Fetch one by its id. Resources' places, response rates and claimed
        capability in the reserve markets.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - reserve-units
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ReserveUnit'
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
  /api/v1/reserve-zone-shares/:
    get:
      operationId: reserve_zone_shares_list
      description: How much of a participant's load lies in a zone, from a day on.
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
        name: participant
        schema:
          type: integer
      - in: query
        name: zone
        schema:
          type: integer
      tags:
      - reserve-zone-shares
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedZoneShareList'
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
      operationId: reserve_zone_shares_create
      description: Set a share. Staff only.
      tags:
      - reserve-zone-shares
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ZoneShareRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ZoneShare'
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
  /api/v1/reserve-zone-shares/{id}/:
    get:
      operationId: reserve_zone_shares_retrieve
      description: Fetch one by its id. How much of a participant's load lies in a
        zone, from a day on.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - reserve-zone-shares
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ZoneShare'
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
  /api/v1/reserve-zones/:
    get:
      operationId: reserve_zones_list
      description: Import-constrained reserve zones. Anyone may read them, and staff
        change them.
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
      - reserve-zones
      security:
      - token: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedReserveZoneList'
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
      operationId: reserve_zones_create
      description: Add a zone.
      tags:
      - reserve-zones
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReserveZoneRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ReserveZone'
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
  /api/v1/reserve-zones/{id}/:
    get:
      operationId: reserve_zones_retrieve
      description: Fetch one by its id. Import-constrained reserve zones. Anyone may
        read them, and staff change them.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - reserve-zones
      security:
      - token: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ReserveZone'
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
      operationId: reserve_zones_update
      description: Change a zone's name or its real-time requirement, from the next
        dispatch on.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - reserve-zones
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedReserveZoneChangeRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ReserveZone'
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
      description: 'The hour''s four-second samples, with the working behind its score:
        envelopes or windows.'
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
  /api/v1/self-schedule-requests/:
    get:
      operationId: self_schedule_requests_list
      description: Requests to start, change or stop self-scheduling, in a market
        whose rulebook takes them.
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
      - in: query
        name: status
        schema:
          type: string
          x-spec-enum-id: c812bd889321448d
          enum:
          - approved
          - pending
          - refused
          - withdrawn
        description: |-
          * `pending` - Awaiting staff
          * `approved` - Approved
          * `refused` - Refused
          * `withdrawn` - Withdrawn
      tags:
      - self-schedule-requests
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedSelfScheduleRequestList'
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
      operationId: self_schedule_requests_create
      description: Send a request. A limit that is left out is the present self-schedule's,
        or else the offer's.
      tags:
      - self-schedule-requests
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SelfScheduleRequestRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SelfScheduleRequest'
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
  /api/v1/self-schedule-requests/{id}/:
    get:
      operationId: self_schedule_requests_retrieve
      description: Fetch one by its id. Requests to start, change or stop self-scheduling,
        in a market whose rulebook takes them.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - self-schedule-requests
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SelfScheduleRequest'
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
  /api/v1/self-schedule-requests/{id}/decide/:
    post:
      operationId: self_schedule_requests_decide
      description: Approve or refuse it. Staff only.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - self-schedule-requests
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SelfScheduleDecisionRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SelfScheduleRequest'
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
  /api/v1/self-schedule-requests/{id}/direct/:
    post:
      operationId: self_schedule_requests_direct
      description: Direct the unit that this request self-schedules to regulate for
        reliability. Staff only.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - self-schedule-requests
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DirectionRequest'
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
  /api/v1/self-schedule-requests/{id}/withdraw/:
    post:
      operationId: self_schedule_requests_withdraw
      description: Take back your own request before staff decide it.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - self-schedule-requests
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SelfScheduleRequest'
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
  /api/v1/signal-mileages/:
    get:
      operationId: signal_mileages_list
      description: The hourly mileage of each imported signal, newest first. Public.
        Send signal files to `imports/`.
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
        name: signal
        schema:
          type: string
          x-spec-enum-id: f996a2217c834671
          enum:
          - RegA
          - RegD
        description: |-
          * `RegA` - RegA
          * `RegD` - RegD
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
      - signal-mileages
      security:
      - token: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedSignalMileageList'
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
  /api/v1/signal-mileages/{id}/:
    get:
      operationId: signal_mileages_retrieve
      description: Fetch one by its id. The hourly mileage of each imported signal,
        newest first. Public. Send signal files to `imports/`.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - signal-mileages
      security:
      - token: []
      - cookieAuth: []
      - {}
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SignalMileage'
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
  /api/v1/unit-reports/:
    get:
      operationId: unit_reports_list
      description: How staff found a generator in an hour, where that decides its
        eligibility. The latest counts.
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
      - unit-reports
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedUnitReportList'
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
      operationId: unit_reports_create
      description: Report a unit's state for one or more hours. It counts from each
        hour's next run. Staff only.
      tags:
      - unit-reports
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewUnitReportRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedUnitReportList'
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
  /api/v1/unit-reports/{id}/:
    get:
      operationId: unit_reports_retrieve
      description: Fetch one by its id. How staff found a generator in an hour, where
        that decides its eligibility. The latest counts.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - unit-reports
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/UnitReport'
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
  /api/v1/unit-statuses/:
    get:
      operationId: unit_statuses_list
      description: Whether a unit is on line, from a time until its next status. Newest
        first.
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
      - unit-statuses
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedUnitStatusList'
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
      operationId: unit_statuses_create
      description: Set statuses. Each replaces one that begins at the same time. Staff
        only.
      tags:
      - unit-statuses
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/UnitStatusesRequest'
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
  /api/v1/unit-statuses/{id}/:
    get:
      operationId: unit_statuses_retrieve
      description: Fetch one by its id. Whether a unit is on line, from a time until
        its next status. Newest first.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
          format: int64
        required: true
      tags:
      - unit-statuses
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/UnitStatus'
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
        is a 429, `what_if_limit`.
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
    Activation:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        is_current:
          type: boolean
          readOnly: true
        recorded_at:
          type: string
          format: date-time
          readOnly: true
        resource:
          type: integer
        start:
          type: string
          format: date-time
        called_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
        produced_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
      required:
      - called_mw
      - id
      - is_current
      - produced_mw
      - recorded_at
      - resource
      - start
    ActivationRequest:
      type: object
      properties:
        resource:
          type: integer
        start:
          type: string
          format: date-time
        called_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
        produced_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
      required:
      - called_mw
      - produced_mw
      - resource
      - start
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
          nullable: true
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
          nullable: true
          description: Null if the rules give no score.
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
    AssignedDaysRequest:
      type: object
      properties:
        operating_date:
          type: string
          format: date
        last_date:
          type: string
          format: date
          writeOnly: true
          description: Repeat it on every delivery day until this.
        based_on:
          type: integer
          writeOnly: true
          description: The version you edited, or 0. If there is a newer, it is a
            409.
      required:
      - operating_date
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
    AssignedUnit:
      type: object
      properties:
        resource:
          type: integer
        zone:
          type: integer
          readOnly: true
          nullable: true
        tmnsr_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
          default: '0.000'
        tmor_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
          default: '0.000'
      required:
      - resource
      - zone
    AssignedUnitRequest:
      type: object
      properties:
        resource:
          type: integer
        tmnsr_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
          default: '0.000'
        tmor_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
          default: '0.000'
      required:
      - resource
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
          - in_merit
          - self_scheduled
          - test_environment
          - forced_in
          - replacement
          - not_least_cost
          - out_of_merit
          - cannot_clear
          - ineligible
          - forced_out
          - excluded
          - unavailable
          - above_audit
          - invalid_offer
          type: string
          description: |-
            * `least_cost` - Part of the least-cost set
            * `in_merit` - Taken in rank order
            * `self_scheduled` - Self-scheduled
            * `test_environment` - Always selected in the test environment
            * `forced_in` - Forced in by staff
            * `replacement` - Added by staff as a replacement
            * `not_least_cost` - Not part of the least-cost set
            * `out_of_merit` - Offers that ranked ahead of it met the requirement
            * `cannot_clear` - Unable to clear
            * `ineligible` - Not eligible in this hour
            * `forced_out` - Forced out by staff
            * `excluded` - Excluded from selection
            * `unavailable` - Not offered as available
            * `above_audit` - The offer is above an audited value
            * `invalid_offer` - The offer no longer fits the resource's limits
          x-spec-enum-id: f818a83f5fa09801
        decision:
          enum:
          - least_cost
          - in_merit
          - self_scheduled
          - test_environment
          - forced_in
          - replacement
          - not_least_cost
          - out_of_merit
          - cannot_clear
          - ineligible
          - forced_out
          - excluded
          - unavailable
          - above_audit
          - invalid_offer
          type: string
          description: |-
            * `least_cost` - Part of the least-cost set
            * `in_merit` - Taken in rank order
            * `self_scheduled` - Self-scheduled
            * `test_environment` - Always selected in the test environment
            * `forced_in` - Forced in by staff
            * `replacement` - Added by staff as a replacement
            * `not_least_cost` - Not part of the least-cost set
            * `out_of_merit` - Offers that ranked ahead of it met the requirement
            * `cannot_clear` - Unable to clear
            * `ineligible` - Not eligible in this hour
            * `forced_out` - Forced out by staff
            * `excluded` - Excluded from selection
            * `unavailable` - Not offered as available
            * `above_audit` - The offer is above an audited value
            * `invalid_offer` - The offer no longer fits the resource's limits
          x-spec-enum-id: f818a83f5fa09801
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
          description: The real MW assigned or, if it lost, on offer.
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
        signal:
          enum:
          - RegA
          - RegD
          - null
          type: string
          x-spec-enum-id: f996a2217c834671
          nullable: true
          description: |-
            Only in a market that sends two.

            * `RegA` - RegA
            * `RegD` - RegD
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
        self_scheduled:
          type: boolean
          description: It takes the price, and offers none.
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
        historic_score:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,6})?$
          nullable: true
          description: Only where effective MW are cleared.
        benefits_factor:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,6})?$
          nullable: true
        effective_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,6})?$
          nullable: true
          description: What it counted for toward the requirement.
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
    Bus:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        market:
          type: string
          readOnly: true
        name:
          type: string
          maxLength: 60
        zone:
          type: integer
          nullable: true
      required:
      - id
      - market
      - name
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
    ComparedHour:
      type: object
      properties:
        start:
          type: string
          format: date-time
        required_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,17}(?:\.\d{0,3})?$
          description: Effective MW, under a rulebook that counts those.
        assigned_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,17}(?:\.\d{0,3})?$
          description: Real MW.
        short_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,17}(?:\.\d{0,3})?$
          description: Counted as the requirement is.
        selected:
          type: integer
          description: How many resources.
        capacity_price:
          type: string
          format: decimal
          pattern: ^-?\d{0,18}(?:\.\d{0,2})?$
          description: The capacity, single or capability price.
        service_price:
          type: string
          format: decimal
          pattern: ^-?\d{0,18}(?:\.\d{0,2})?$
          description: The service or performance price.
        cost:
          type: string
          format: decimal
          pattern: ^-?\d{0,18}(?:\.\d{0,2})?$
          description: What load pays.
        make_whole:
          type: string
          format: decimal
          pattern: ^-?\d{0,18}(?:\.\d{0,2})?$
          description: It is part of the cost.
      required:
      - assigned_mw
      - capacity_price
      - cost
      - make_whole
      - required_mw
      - selected
      - service_price
      - short_mw
      - start
    ComparedResource:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        resource:
          type: integer
        rulebooks:
          type: array
          items:
            $ref: '#/components/schemas/ComparedResourceDay'
      required:
      - id
      - resource
      - rulebooks
    ComparedResourceDay:
      type: object
      properties:
        rulebook:
          type: string
        revenue:
          type: string
          format: decimal
          pattern: ^-?\d{0,18}(?:\.\d{0,2})?$
          description: For the day.
        hours_selected:
          type: integer
        hours:
          type: array
          items:
            $ref: '#/components/schemas/ComparedResourceHour'
      required:
      - hours
      - hours_selected
      - revenue
      - rulebook
    ComparedResourceHour:
      type: object
      properties:
        start:
          type: string
          format: date-time
        offer:
          $ref: '#/components/schemas/TranslatedOffer'
        obstacle:
          type: string
          description: Why it could not take part.
        assigned_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,17}(?:\.\d{0,3})?$
          description: 0 if it was not selected.
        score:
          type: string
          format: decimal
          pattern: ^-?\d{0,14}(?:\.\d{0,6})?$
          nullable: true
          description: From 0 to 1.
        revenue:
          type: string
          format: decimal
          pattern: ^-?\d{0,18}(?:\.\d{0,2})?$
          description: With any make-whole payment.
        make_whole:
          type: string
          format: decimal
          pattern: ^-?\d{0,18}(?:\.\d{0,2})?$
      required:
      - assigned_mw
      - make_whole
      - obstacle
      - offer
      - revenue
      - score
      - start
    ComparedRulebook:
      type: object
      properties:
        rulebook:
          type: string
        cost:
          type: string
          format: decimal
          pattern: ^-?\d{0,18}(?:\.\d{0,2})?$
          description: For the day.
        notes:
          type: array
          items:
            type: string
          description: How offers were translated.
        dispatch_note:
          type: string
          description: What was assumed about signals.
        hours:
          type: array
          items:
            $ref: '#/components/schemas/ComparedHour'
      required:
      - cost
      - dispatch_note
      - hours
      - notes
      - rulebook
    Comparison:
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
        job:
          type: integer
          nullable: true
        ran_at:
          type: string
          format: date-time
        rulebooks:
          type: array
          items:
            $ref: '#/components/schemas/ComparedRulebook'
          description: The market's own is first.
        assumptions:
          type: array
          items:
            type: string
      required:
      - assumptions
      - id
      - market
      - operating_date
      - ran_at
      - rulebooks
    DailyOfferRequest:
      type: object
      description: A whole daily offer. Which fields it needs depends on the rulebook
        of the resource's market.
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
          description: In MW/min. The automatic response rate. Under isone-2015, isone-2019,
            isone-legacy.
        low_limit_mw:
          type: string
          format: decimal
          description: In MW. Under isone-2015, isone-2019, isone-legacy.
        high_limit_mw:
          type: string
          format: decimal
          description: In MW. Under isone-2015, isone-2019, isone-legacy.
        capacity_price:
          type: string
          format: decimal
          description: In $/MW. Without the ITO part. Under isone-2015, isone-2019.
        ito_price:
          type: string
          format: decimal
          description: In $/MW. Inter-temporal opportunity cost. Under isone-2015,
            isone-2019.
        service_price:
          type: string
          format: decimal
          description: In $/MW. For each MW of instructed movement. Under isone-2015,
            isone-2019.
        price:
          type: string
          format: decimal
          description: In $/MWh. One for the whole day. Under isone-legacy.
        signal:
          enum:
          - RegA
          - RegD
          - null
          type: string
          x-spec-enum-id: f996a2217c834671
          nullable: true
          description: |-
            Traditional RegA or fast RegD. Under pjm-2015.

            * `RegA` - RegA
            * `RegD` - RegD
        mw:
          type: string
          format: decimal
          description: In MW. How far it can move each way from its base point. Under
            pjm-2015.
        capability_price:
          type: string
          format: decimal
          description: In $/MW. For each MW offered. Under pjm-2015.
        performance_price:
          type: string
          format: decimal
          description: In $/MW. For each MW moved. Under pjm-2015.
        self_scheduled:
          type: boolean
          description: Its prices then count as $0. Under pjm-2015.
      required:
      - operating_date
      - resource
    DailyTermsRequest:
      type: object
      description: A field that is left out keeps its value.
      properties:
        available:
          type: boolean
          description: Under isone-2015, isone-2019, isone-legacy, pjm-2015.
        arr_mw_per_min:
          type: string
          format: decimal
          description: In MW/min. The automatic response rate. Under isone-2015, isone-2019,
            isone-legacy.
        low_limit_mw:
          type: string
          format: decimal
          description: In MW. Under isone-2015, isone-2019, isone-legacy.
        high_limit_mw:
          type: string
          format: decimal
          description: In MW. Under isone-2015, isone-2019, isone-legacy.
        capacity_price:
          type: string
          format: decimal
          description: In $/MW. Without the ITO part. Under isone-2015, isone-2019.
        ito_price:
          type: string
          format: decimal
          description: In $/MW. Inter-temporal opportunity cost. Under isone-2015,
            isone-2019.
        service_price:
          type: string
          format: decimal
          description: In $/MW. For each MW of instructed movement. Under isone-2015,
            isone-2019.
        price:
          type: string
          format: decimal
          description: In $/MWh. One for the whole day. Under isone-legacy.
        signal:
          enum:
          - RegA
          - RegD
          - null
          type: string
          x-spec-enum-id: f996a2217c834671
          nullable: true
          description: |-
            Traditional RegA or fast RegD. Under pjm-2015.

            * `RegA` - RegA
            * `RegD` - RegD
        mw:
          type: string
          format: decimal
          description: In MW. How far it can move each way from its base point. Under
            pjm-2015.
        capability_price:
          type: string
          format: decimal
          description: In $/MW. For each MW offered. Under pjm-2015.
        performance_price:
          type: string
          format: decimal
          description: In $/MW. For each MW moved. Under pjm-2015.
        self_scheduled:
          type: boolean
          description: Its prices then count as $0. Under pjm-2015.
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
    DemandBidRequest:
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
          description: Without it, the bid carries forward.
        minimum_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
          default: '0.000'
        steps:
          type: array
          items:
            $ref: '#/components/schemas/DemandStepRequest'
      required:
      - operating_date
      - resource
      - steps
    DemandBlock:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        market:
          type: string
          readOnly: true
        resource:
          type: integer
        start:
          type: string
          format: date-time
        bus:
          type: integer
          nullable: true
          description: Needed if there is a network.
        reduction_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
        price:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
          description: $/MWh.
        is_current:
          type: boolean
          readOnly: true
          description: It has been neither replaced nor withdrawn.
        submitted_at:
          type: string
          format: date-time
          readOnly: true
      required:
      - id
      - is_current
      - market
      - price
      - reduction_mw
      - resource
      - start
      - submitted_at
    DemandBlockRequest:
      type: object
      properties:
        resource:
          type: integer
        start:
          type: string
          format: date-time
        bus:
          type: integer
          nullable: true
          description: Needed if there is a network.
        reduction_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
        price:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
          description: $/MWh.
      required:
      - price
      - reduction_mw
      - resource
      - start
    DemandBlocksRequest:
      type: object
      properties:
        market:
          type: string
          minLength: 1
        blocks:
          type: array
          items:
            $ref: '#/components/schemas/DemandBlockRequest'
          maxItems: 25000
          minItems: 1
      required:
      - blocks
    DemandStepRequest:
      type: object
      properties:
        up_to_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
          description: 'Consumption: a running total, not a width.'
        price:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
          description: The most that is paid for the step, in $/MWh.
      required:
      - price
      - up_to_mw
    Designation:
      type: object
      properties:
        id:
          type: string
        start:
          type: string
          format: date-time
        name:
          type: string
        resource:
          type: integer
          nullable: true
          description: Null for an external transaction.
        output_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,6})?$
        designated_mw:
          type: object
          additionalProperties:
            type: string
            format: decimal
            pattern: ^-?\d{0,12}(?:\.\d{0,6})?$
          description: By product.
        lmp:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,6})?$
          nullable: true
        reserve_prices:
          type: object
          additionalProperties:
            type: string
            format: decimal
            pattern: ^-?\d{0,12}(?:\.\d{0,6})?$
          description: By product, in its zone.
        dispatch:
          type: integer
        status:
          type: string
        regulation_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
          description: By how much its range was narrowed at each end.
      required:
      - designated_mw
      - dispatch
      - id
      - lmp
      - name
      - output_mw
      - regulation_mw
      - reserve_prices
      - resource
      - start
      - status
    DirectionRequest:
      type: object
      properties:
        hours:
          type: integer
          default: 1
          description: Counted from the start of this hour.
        note:
          type: string
          default: ''
          maxLength: 300
    Dispatch:
      type: object
      properties:
        id:
          type: integer
          description: The same as that of its `reserve-prices/`.
        market:
          type: string
        start:
          type: string
          format: date-time
        version:
          type: integer
        is_current:
          type: boolean
        is_short:
          type: boolean
        energy_price:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
        ran_at:
          type: string
          format: date-time
        follows:
          type: integer
          nullable: true
          description: It started from this.
      required:
      - energy_price
      - follows
      - id
      - is_current
      - is_short
      - market
      - ran_at
      - start
      - version
    DispatchGap:
      type: object
      properties:
        id:
          type: string
        start:
          type: string
          format: date-time
        end:
          type: string
          format: date-time
        missing:
          type: array
          items:
            type: string
          description: Empty if it only needs running.
      required:
      - end
      - id
      - missing
      - start
    DispatchLoad:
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
        place:
          type: string
          readOnly: true
        loads_mw:
          type: array
          items:
            type: string
            format: decimal
            pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
            nullable: true
          readOnly: true
          description: The hour's twelve intervals.
        recorded_at:
          type: string
          format: date-time
      required:
      - id
      - loads_mw
      - market
      - place
      - recorded_at
      - start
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
    DispatchReplay:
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
    DispatchRequestRequest:
      type: object
      properties:
        market:
          type: string
          minLength: 1
        start:
          type: string
          format: date-time
        end:
          type: string
          format: date-time
          description: At most a day later. Every interval that the period touches
            is run.
      required:
      - end
      - start
    DispatchSettings:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
          description: The market's id.
        market:
          type: string
          readOnly: true
        runs_by_itself:
          type: boolean
          title: Dispatch every five minutes
          description: Off, it runs only when staff ask.
        feeds_regulation:
          type: boolean
          title: Use its LMPs for regulation
          description: They become the energy prices from which regulation’s opportunity
            costs are worked.
        spinning_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
          nullable: true
          title: Fixed ten-minute spinning requirement (MW)
          description: Left empty, it is a share of the ten-minute requirement.
        ten_minute_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
          nullable: true
          title: Fixed ten-minute requirement (MW)
          description: Left empty, it is sized from the largest contingency.
        thirty_minute_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
          nullable: true
          title: Fixed thirty-minute requirement (MW)
          description: Left empty, it is the ten-minute requirement and a share of
            the second largest contingency.
      required:
      - id
      - market
    DispatchWorkings:
      type: object
      properties:
        id:
          type: integer
          description: The same as that of its `reserve-prices/`.
        market:
          type: string
        start:
          type: string
          format: date-time
        version:
          type: integer
        is_current:
          type: boolean
        is_short:
          type: boolean
        energy_price:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
        ran_at:
          type: string
          format: date-time
        follows:
          type: integer
          nullable: true
          description: It started from this.
        inputs:
          description: All that it read.
        outcome:
          description: Outputs, designations, requirements, flows and the causes of
            prices.
      required:
      - energy_price
      - follows
      - id
      - inputs
      - is_current
      - is_short
      - market
      - outcome
      - ran_at
      - start
      - version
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
    ExternalTransaction:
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
          description: Only staff need to give it.
        name:
          type: string
          maxLength: 60
        start:
          type: string
          format: date-time
        bus:
          type: integer
          nullable: true
          description: Needed if there is a network.
        scheduled_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
          description: An import, or below 0 an export.
        flexible_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
          description: How far it may be moved each way. It never changes direction.
        price:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
          description: $/MWh.
        is_current:
          type: boolean
          readOnly: true
          description: It has been neither replaced nor withdrawn.
        submitted_at:
          type: string
          format: date-time
          readOnly: true
      required:
      - flexible_mw
      - id
      - is_current
      - market
      - name
      - price
      - scheduled_mw
      - start
      - submitted_at
    ExternalTransactionRequest:
      type: object
      properties:
        participant:
          type: integer
          description: Only staff need to give it.
        name:
          type: string
          minLength: 1
          maxLength: 60
        start:
          type: string
          format: date-time
        bus:
          type: integer
          nullable: true
          description: Needed if there is a network.
        scheduled_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
          description: An import, or below 0 an export.
        flexible_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
          description: How far it may be moved each way. It never changes direction.
        price:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
          description: $/MWh.
      required:
      - flexible_mw
      - name
      - price
      - scheduled_mw
      - start
    ExternalTransactionsRequest:
      type: object
      properties:
        market:
          type: string
          minLength: 1
        transactions:
          type: array
          items:
            $ref: '#/components/schemas/ExternalTransactionRequest'
          maxItems: 25000
          minItems: 1
      required:
      - transactions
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
    ForwardAssignment:
      type: object
      properties:
        operating_date:
          type: string
          format: date
        id:
          type: integer
          readOnly: true
        market:
          type: string
        participant:
          type: integer
          readOnly: true
        version:
          type: integer
          readOnly: true
        is_current:
          type: boolean
          readOnly: true
        submitted_at:
          type: string
          format: date-time
          readOnly: true
        units:
          type: array
          items:
            $ref: '#/components/schemas/AssignedUnit'
      required:
      - id
      - is_current
      - operating_date
      - participant
      - submitted_at
      - units
      - version
    ForwardAssignmentRequest:
      type: object
      properties:
        operating_date:
          type: string
          format: date
        last_date:
          type: string
          format: date
          writeOnly: true
          description: Repeat it on every delivery day until this.
        based_on:
          type: integer
          writeOnly: true
          description: The version you edited, or 0. If there is a newer, it is a
            409.
        market:
          type: string
          minLength: 1
        units:
          type: array
          items:
            $ref: '#/components/schemas/AssignedUnitRequest'
      required:
      - operating_date
      - units
    ForwardAuction:
      type: object
      properties:
        heat_rate_btu_per_kwh:
          type: integer
        closes_at:
          type: string
          format: date-time
        requirements:
          type: array
          items:
            $ref: '#/components/schemas/ForwardRequirement'
          maxItems: 1000
        id:
          type: integer
          readOnly: true
        market:
          type: string
        season:
          type: string
          readOnly: true
        season_date:
          type: string
          format: date
          description: The season's first day. As input, any of its days.
        status:
          enum:
          - draft
          - open
          - closed
          - cleared
          type: string
          description: |-
            * `draft` - Draft
            * `open` - Open
            * `closed` - Closed, clearing
            * `cleared` - Cleared
          x-spec-enum-id: 56aa06430cdab10b
          readOnly: true
        cap:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
          readOnly: true
          nullable: true
          description: $/MW-month.
        first_date:
          type: string
          format: date
          readOnly: true
          nullable: true
          description: When obligations begin.
        last_date:
          type: string
          format: date
          readOnly: true
        cleared_at:
          type: string
          format: date-time
          readOnly: true
          nullable: true
        prices:
          type: array
          items:
            $ref: '#/components/schemas/ForwardPrice'
          readOnly: true
      required:
      - cap
      - cleared_at
      - closes_at
      - first_date
      - heat_rate_btu_per_kwh
      - id
      - last_date
      - prices
      - requirements
      - season
      - season_date
      - status
    ForwardAuctionRequest:
      type: object
      properties:
        heat_rate_btu_per_kwh:
          type: integer
        closes_at:
          type: string
          format: date-time
        requirements:
          type: array
          items:
            $ref: '#/components/schemas/ForwardRequirementRequest'
          maxItems: 1000
        market:
          type: string
          minLength: 1
        season_date:
          type: string
          format: date
          description: The season's first day. As input, any of its days.
      required:
      - closes_at
      - heat_rate_btu_per_kwh
      - requirements
      - season_date
    ForwardAward:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        auction:
          type: integer
        participant:
          type: integer
        zone:
          type: integer
          nullable: true
        product:
          enum:
          - TMNSR
          - TMOR
          type: string
          description: |-
            * `TMNSR` - TMNSR
            * `TMOR` - TMOR
          x-spec-enum-id: d92c5ec014543513
        mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
        price:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
          description: The clearing price, in $/MW-month.
      required:
      - auction
      - id
      - mw
      - participant
      - price
      - product
    ForwardBlock:
      type: object
      properties:
        zone:
          type: integer
          nullable: true
          description: Null is the rest of the system.
        product:
          enum:
          - TMNSR
          - TMOR
          type: string
          description: |-
            * `TMNSR` - TMNSR
            * `TMOR` - TMOR
          x-spec-enum-id: d92c5ec014543513
        mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
        price:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
          description: $/MW-month.
      required:
      - mw
      - price
      - product
    ForwardBlockRequest:
      type: object
      properties:
        zone:
          type: integer
          nullable: true
          description: Null is the rest of the system.
        product:
          enum:
          - TMNSR
          - TMOR
          type: string
          description: |-
            * `TMNSR` - TMNSR
            * `TMOR` - TMOR
          x-spec-enum-id: d92c5ec014543513
        mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
        price:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
          description: $/MW-month.
      required:
      - mw
      - price
      - product
    ForwardHolding:
      type: object
      properties:
        id:
          type: string
        start:
          type: string
          format: date-time
        participant:
          type: integer
        zone:
          type: integer
          nullable: true
        product:
          type: string
        obligation_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
          description: After trades.
        assigned_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
        delivered_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
        stand_in_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
          description: The spare TMNSR that is in delivered TMOR.
        short_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
        not_produced_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
          description: Forward MW that were called and not produced.
      required:
      - assigned_mw
      - delivered_mw
      - id
      - not_produced_mw
      - obligation_mw
      - participant
      - product
      - short_mw
      - stand_in_mw
      - start
      - zone
    ForwardPrice:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        zone:
          type: integer
          nullable: true
        product:
          enum:
          - TMNSR
          - TMOR
          type: string
          description: |-
            * `TMNSR` - TMNSR
            * `TMOR` - TMOR
          x-spec-enum-id: d92c5ec014543513
        price:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
          description: $/MW-month.
        cause:
          enum:
          - next_mw
          - free
          - short
          - exhausted
          - capped
          type: string
          description: |-
            * `next_mw` - next_mw
            * `free` - free
            * `short` - short
            * `exhausted` - exhausted
            * `capped` - capped
          x-spec-enum-id: ed9cefc1dd46733c
        explanation:
          type: string
          description: What set it. It names no participant and no offered MW.
      required:
      - cause
      - explanation
      - id
      - price
      - product
    ForwardPriceRequest:
      type: object
      properties:
        zone:
          type: integer
          nullable: true
        product:
          enum:
          - TMNSR
          - TMOR
          type: string
          description: |-
            * `TMNSR` - TMNSR
            * `TMOR` - TMOR
          x-spec-enum-id: d92c5ec014543513
        price:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
          description: $/MW-month.
        cause:
          enum:
          - next_mw
          - free
          - short
          - exhausted
          - capped
          type: string
          description: |-
            * `next_mw` - next_mw
            * `free` - free
            * `short` - short
            * `exhausted` - exhausted
            * `capped` - capped
          x-spec-enum-id: ed9cefc1dd46733c
        explanation:
          type: string
          minLength: 1
          description: What set it. It names no participant and no offered MW.
      required:
      - cause
      - explanation
      - price
      - product
    ForwardProposalRequest:
      type: object
      properties:
        market:
          type: string
          minLength: 1
        is_selling:
          type: boolean
          description: True hands over an obligation, and false takes one on.
        counterparty:
          type: string
          minLength: 1
          description: Its participant code.
          maxLength: 20
        zone:
          type: integer
          nullable: true
          description: Null is the rest of the system.
        product:
          enum:
          - TMNSR
          - TMOR
          type: string
          description: |-
            * `TMNSR` - TMNSR
            * `TMOR` - TMOR
          x-spec-enum-id: d92c5ec014543513
        mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
        first_date:
          type: string
          format: date
        last_date:
          type: string
          format: date
      required:
      - counterparty
      - first_date
      - is_selling
      - last_date
      - mw
      - product
    ForwardRequirement:
      type: object
      properties:
        zone:
          type: integer
          nullable: true
          description: Null is the whole system.
        product:
          enum:
          - TMNSR
          - TMOR
          type: string
          x-spec-enum-id: d92c5ec014543513
          description: |-
            TMOR is the whole thirty-minute need, which TMNSR also meets.

            * `TMNSR` - TMNSR
            * `TMOR` - TMOR
        mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
      required:
      - mw
      - product
    ForwardRequirementRequest:
      type: object
      properties:
        zone:
          type: integer
          nullable: true
          description: Null is the whole system.
        product:
          enum:
          - TMNSR
          - TMOR
          type: string
          x-spec-enum-id: d92c5ec014543513
          description: |-
            TMOR is the whole thirty-minute need, which TMNSR also meets.

            * `TMNSR` - TMNSR
            * `TMOR` - TMOR
        mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
      required:
      - mw
      - product
    ForwardResourceHour:
      type: object
      properties:
        id:
          type: string
        start:
          type: string
          format: date-time
        resource:
          type: integer
        product:
          type: string
        status:
          enum:
          - on_line
          - off_line
          - unavailable
          - null
          type: string
          x-spec-enum-id: f406bc0470e2cd3b
          nullable: true
          description: |-
            With none, it delivers nothing.

            * `on_line` - On line
            * `off_line` - Off line
            * `unavailable` - Unavailable
        has_energy_offer:
          type: boolean
        threshold_price:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
          nullable: true
          description: $/MWh. Null until there is a fuel index.
        assigned_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
        capability_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
        qualifying_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
          description: Offered at or above the threshold price.
        delivered_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
        limited_by:
          enum:
          - assigned
          - capability
          - threshold
          type: string
          description: |-
            * `assigned` - assigned
            * `capability` - capability
            * `threshold` - threshold
          x-spec-enum-id: abf58186ece746b4
      required:
      - assigned_mw
      - capability_mw
      - delivered_mw
      - has_energy_offer
      - id
      - limited_by
      - product
      - qualifying_mw
      - resource
      - start
      - status
      - threshold_price
    ForwardRun:
      type: object
      properties:
        inputs: {}
        result: {}
        replays_alike:
          type: boolean
          description: Whether the inputs, cleared again now, give the result.
      required:
      - inputs
      - replays_alike
      - result
    ForwardTrade:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        auction:
          type: integer
        seller:
          type: string
          description: It hands over the obligation.
        buyer:
          type: string
        is_proposed_by_seller:
          type: boolean
        zone:
          type: integer
          nullable: true
        product:
          enum:
          - TMNSR
          - TMOR
          type: string
          description: |-
            * `TMNSR` - TMNSR
            * `TMOR` - TMOR
          x-spec-enum-id: d92c5ec014543513
        mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
        first_date:
          type: string
          format: date
        last_date:
          type: string
          format: date
        status:
          enum:
          - proposed
          - confirmed
          - declined
          - withdrawn
          - lapsed
          type: string
          description: |-
            * `proposed` - proposed
            * `confirmed` - confirmed
            * `declined` - declined
            * `withdrawn` - withdrawn
            * `lapsed` - lapsed
          x-spec-enum-id: 7652a5d23cf5b172
          readOnly: true
        proposed_at:
          type: string
          format: date-time
        closes_at:
          type: string
          format: date-time
          description: When the day-ahead market closes for its first day.
        answered_at:
          type: string
          format: date-time
          nullable: true
      required:
      - auction
      - buyer
      - closes_at
      - first_date
      - id
      - is_proposed_by_seller
      - last_date
      - mw
      - product
      - proposed_at
      - seller
      - status
    FuelIndex:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        market:
          type: string
        operating_date:
          type: string
          format: date
        price_per_mmbtu:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,6})?$
        is_current:
          type: boolean
          readOnly: true
        recorded_at:
          type: string
          format: date-time
          readOnly: true
      required:
      - id
      - is_current
      - operating_date
      - price_per_mmbtu
      - recorded_at
    FuelIndexRequest:
      type: object
      properties:
        market:
          type: string
          minLength: 1
        operating_date:
          type: string
          format: date
        price_per_mmbtu:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,6})?$
      required:
      - operating_date
      - price_per_mmbtu
    History:
      type: object
      properties:
        id:
          type: integer
        score_percent:
          type: string
          format: decimal
          pattern: ^-?\d{0,14}(?:\.\d{0,4})?$
          description: The historic score that clearing uses now.
        hours:
          type: integer
          description: The scored hours in it. The rest count at the starting score.
        is_disqualified:
          type: boolean
        requalified_at:
          type: string
          format: date-time
          nullable: true
        trend:
          type: array
          items:
            $ref: '#/components/schemas/HistoryStep'
      required:
      - hours
      - id
      - is_disqualified
      - requalified_at
      - score_percent
      - trend
    HistoryStep:
      type: object
      properties:
        start:
          type: string
          format: date-time
        score_percent:
          type: string
          format: decimal
          pattern: ^-?\d{0,14}(?:\.\d{0,4})?$
        historic_percent:
          type: string
          format: decimal
          pattern: ^-?\d{0,14}(?:\.\d{0,4})?$
          description: After this hour, as the hours now stand.
      required:
      - historic_percent
      - score_percent
      - start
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
    HourlyDesignation:
      type: object
      properties:
        id:
          type: string
        start:
          type: string
          format: date-time
        name:
          type: string
        resource:
          type: integer
          nullable: true
          description: Null for an external transaction.
        output_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,6})?$
        designated_mw:
          type: object
          additionalProperties:
            type: string
            format: decimal
            pattern: ^-?\d{0,12}(?:\.\d{0,6})?$
          description: By product.
        lmp:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,6})?$
          nullable: true
        reserve_prices:
          type: object
          additionalProperties:
            type: string
            format: decimal
            pattern: ^-?\d{0,12}(?:\.\d{0,6})?$
          description: By product, in its zone.
      required:
      - designated_mw
      - id
      - lmp
      - name
      - output_mw
      - reserve_prices
      - resource
      - start
    HourlyOverride:
      type: object
      description: A row with the fields of its market's offers. One that the row
        does not state is null.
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
          description: Under isone-2015, isone-2019, isone-legacy, pjm-2015.
        arr_mw_per_min:
          type: string
          format: decimal
          nullable: true
          description: In MW/min. The automatic response rate. Under isone-2015, isone-2019,
            isone-legacy.
        low_limit_mw:
          type: string
          format: decimal
          nullable: true
          description: In MW. Under isone-2015, isone-2019, isone-legacy.
        high_limit_mw:
          type: string
          format: decimal
          nullable: true
          description: In MW. Under isone-2015, isone-2019, isone-legacy.
        capacity_price:
          type: string
          format: decimal
          nullable: true
          description: In $/MW. Without the ITO part. Under isone-2015, isone-2019.
        ito_price:
          type: string
          format: decimal
          nullable: true
          description: In $/MW. Inter-temporal opportunity cost. Under isone-2015,
            isone-2019.
        service_price:
          type: string
          format: decimal
          nullable: true
          description: In $/MW. For each MW of instructed movement. Under isone-2015,
            isone-2019.
        price:
          type: string
          format: decimal
          nullable: true
          description: In $/MWh. One for the whole day. Under isone-legacy.
        signal:
          enum:
          - RegA
          - RegD
          - null
          type: string
          x-spec-enum-id: f996a2217c834671
          nullable: true
          description: |-
            Traditional RegA or fast RegD. Under pjm-2015.

            * `RegA` - RegA
            * `RegD` - RegD
        mw:
          type: string
          format: decimal
          nullable: true
          description: In MW. How far it can move each way from its base point. Under
            pjm-2015.
        capability_price:
          type: string
          format: decimal
          nullable: true
          description: In $/MW. For each MW offered. Under pjm-2015.
        performance_price:
          type: string
          format: decimal
          nullable: true
          description: In $/MW. For each MW moved. Under pjm-2015.
        self_scheduled:
          type: boolean
          nullable: true
          description: Its prices then count as $0. Under pjm-2015.
      required:
      - id
      - start
    HourlyRealTimePrice:
      type: object
      properties:
        id:
          type: string
          format: date-time
        start:
          type: string
          format: date-time
        is_complete:
          type: boolean
          description: Until it is, these are the means of the hour so far.
        is_forecast:
          type: boolean
        short_intervals:
          type: integer
        energy_price:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,6})?$
        lmps:
          type: object
          additionalProperties:
            type: string
            format: decimal
            pattern: ^-?\d{0,12}(?:\.\d{0,6})?$
          description: By bus.
        reserve_prices:
          type: array
          items:
            $ref: '#/components/schemas/ZoneReservePrice'
          readOnly: true
      required:
      - energy_price
      - id
      - is_complete
      - is_forecast
      - lmps
      - reserve_prices
      - short_intervals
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
          description: Under isone-2015, isone-2019, isone-legacy, pjm-2015.
        arr_mw_per_min:
          type: string
          format: decimal
          nullable: true
          description: In MW/min. The automatic response rate. Under isone-2015, isone-2019,
            isone-legacy.
        low_limit_mw:
          type: string
          format: decimal
          nullable: true
          description: In MW. Under isone-2015, isone-2019, isone-legacy.
        high_limit_mw:
          type: string
          format: decimal
          nullable: true
          description: In MW. Under isone-2015, isone-2019, isone-legacy.
        capacity_price:
          type: string
          format: decimal
          nullable: true
          description: In $/MW. Without the ITO part. Under isone-2015, isone-2019.
        ito_price:
          type: string
          format: decimal
          nullable: true
          description: In $/MW. Inter-temporal opportunity cost. Under isone-2015,
            isone-2019.
        service_price:
          type: string
          format: decimal
          nullable: true
          description: In $/MW. For each MW of instructed movement. Under isone-2015,
            isone-2019.
        price:
          type: string
          format: decimal
          nullable: true
          description: In $/MWh. One for the whole day. Under isone-legacy.
        signal:
          enum:
          - RegA
          - RegD
          - null
          type: string
          x-spec-enum-id: f996a2217c834671
          nullable: true
          description: |-
            Traditional RegA or fast RegD. Under pjm-2015.

            * `RegA` - RegA
            * `RegD` - RegD
        mw:
          type: string
          format: decimal
          nullable: true
          description: In MW. How far it can move each way from its base point. Under
            pjm-2015.
        capability_price:
          type: string
          format: decimal
          nullable: true
          description: In $/MW. For each MW offered. Under pjm-2015.
        performance_price:
          type: string
          format: decimal
          nullable: true
          description: In $/MW. For each MW moved. Under pjm-2015.
        self_scheduled:
          type: boolean
          nullable: true
          description: Its prices then count as $0. Under pjm-2015.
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
          - legacy_offers
          - pjm_offers
          - energy_offers
          - telemetry
          - requirements
          - requirement_schedule
          - system_data
          - signal
          - load_obligations
          - payments
          type: string
          description: |-
            * `offers` - offers
            * `legacy_offers` - legacy_offers
            * `pjm_offers` - pjm_offers
            * `energy_offers` - energy_offers
            * `telemetry` - telemetry
            * `requirements` - requirements
            * `requirement_schedule` - requirement_schedule
            * `system_data` - system_data
            * `signal` - signal
            * `load_obligations` - load_obligations
            * `payments` - payments
          x-spec-enum-id: 709e65ae6a1ced9b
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
          - legacy_offers
          - pjm_offers
          - energy_offers
          - telemetry
          - requirements
          - requirement_schedule
          - system_data
          - signal
          - load_obligations
          - payments
          type: string
          x-spec-enum-id: 709e65ae6a1ced9b
          description: |-
            Consider only tables of this kind.

            * `offers` - offers
            * `legacy_offers` - legacy_offers
            * `pjm_offers` - pjm_offers
            * `energy_offers` - energy_offers
            * `telemetry` - telemetry
            * `requirements` - requirements
            * `requirement_schedule` - requirement_schedule
            * `system_data` - system_data
            * `signal` - signal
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
        signal:
          enum:
          - RegA
          - RegD
          type: string
          x-spec-enum-id: f996a2217c834671
          description: |-
            Which one a signal file holds.

            * `RegA` - RegA
            * `RegD` - RegD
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
    LoadFigureRequest:
      type: object
      properties:
        start:
          type: string
          format: date-time
        minutes:
          enum:
          - 5
          - 60
          type: integer
          x-spec-enum-id: 4d6f2ebf41c592b4
          default: 60
          description: |-
            How long it lasts.

            * `5` - 5
            * `60` - 60
        place:
          type: string
          minLength: 1
          default: System
          description: A bus, a zone, `Rest of system` or `System`.
          maxLength: 60
        load_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
          nullable: true
          description: Null takes back what was entered.
      required:
      - load_mw
      - start
    LoadFiguresRequest:
      type: object
      properties:
        market:
          type: string
          minLength: 1
        loads:
          type: array
          items:
            $ref: '#/components/schemas/LoadFigureRequest'
          maxItems: 25000
          minItems: 1
      required:
      - loads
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
          - isone-legacy
          - pjm-2015
          type: string
          description: |-
            * `isone-2015` - ISO New England Regulation Market, 2015 design
            * `isone-2019` - ISO New England Regulation Market, 2019 design
            * `isone-legacy` - ISO New England single-price market, before 2015
            * `pjm-2015` - PJM RegA and RegD market, 2015 design
          x-spec-enum-id: f4037c763b11de07
        time_zone:
          type: string
          maxLength: 60
        selects_hourly:
          type: boolean
          description: Run selection before every hour.
        has_reserves:
          type: boolean
          description: It also runs the forward and real-time reserve markets.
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
          - isone-legacy
          - pjm-2015
          type: string
          description: |-
            * `isone-2015` - ISO New England Regulation Market, 2015 design
            * `isone-2019` - ISO New England Regulation Market, 2019 design
            * `isone-legacy` - ISO New England single-price market, before 2015
            * `pjm-2015` - PJM RegA and RegD market, 2015 design
          x-spec-enum-id: f4037c763b11de07
        time_zone:
          type: string
          minLength: 1
          maxLength: 60
        selects_hourly:
          type: boolean
          description: Run selection before every hour.
        has_reserves:
          type: boolean
          description: It also runs the forward and real-time reserve markets.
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
    Network:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
          description: The market's id.
        buses:
          type: array
          items:
            $ref: '#/components/schemas/NetworkBus'
          maxItems: 2000
        lines:
          type: array
          items:
            $ref: '#/components/schemas/NetworkLine'
          maxItems: 4000
      required:
      - buses
      - id
    NetworkBus:
      type: object
      properties:
        name:
          type: string
          maxLength: 60
        zone:
          type: string
          default: ''
          description: By name. Blank is in no zone.
          maxLength: 60
        load_weight:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
          default: '1.000'
          description: Its part of the load given for its zone or the system.
      required:
      - name
    NetworkBusRequest:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 60
        zone:
          type: string
          default: ''
          description: By name. Blank is in no zone.
          maxLength: 60
        load_weight:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
          default: '1.000'
          description: Its part of the load given for its zone or the system.
      required:
      - name
    NetworkLine:
      type: object
      properties:
        name:
          type: string
          maxLength: 60
        from_bus:
          type: string
          maxLength: 60
        to_bus:
          type: string
          maxLength: 60
        reactance_pu:
          type: string
          format: decimal
          pattern: ^-?\d{0,6}(?:\.\d{0,6})?$
        limit_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
      required:
      - from_bus
      - limit_mw
      - name
      - reactance_pu
      - to_bus
    NetworkLineRequest:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 60
        from_bus:
          type: string
          minLength: 1
          maxLength: 60
        to_bus:
          type: string
          minLength: 1
          maxLength: 60
        reactance_pu:
          type: string
          format: decimal
          pattern: ^-?\d{0,6}(?:\.\d{0,6})?$
        limit_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
      required:
      - from_bus
      - limit_mw
      - name
      - reactance_pu
      - to_bus
    NetworkRequest:
      type: object
      properties:
        buses:
          type: array
          items:
            $ref: '#/components/schemas/NetworkBusRequest'
          maxItems: 2000
        lines:
          type: array
          items:
            $ref: '#/components/schemas/NetworkLineRequest'
          maxItems: 4000
      required:
      - buses
    NewAuditReportRequest:
      type: object
      properties:
        resource:
          type: integer
      required:
      - resource
    NewComparisonRequest:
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
          - legacy_offers
          - pjm_offers
          - energy_offers
          - telemetry
          - requirements
          - requirement_schedule
          - system_data
          - signal
          - load_obligations
          - payments
          type: string
          x-spec-enum-id: 709e65ae6a1ced9b
          description: |-
            Consider only tables of this kind.

            * `offers` - offers
            * `legacy_offers` - legacy_offers
            * `pjm_offers` - pjm_offers
            * `energy_offers` - energy_offers
            * `telemetry` - telemetry
            * `requirements` - requirements
            * `requirement_schedule` - requirement_schedule
            * `system_data` - system_data
            * `signal` - signal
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
        signal:
          enum:
          - RegA
          - RegD
          type: string
          x-spec-enum-id: f996a2217c834671
          description: |-
            Which one a signal file holds.

            * `RegA` - RegA
            * `RegD` - RegD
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
    NewUnitReportRequest:
      type: object
      properties:
        resource:
          type: integer
        start:
          type: string
          format: date-time
        hours:
          type: integer
          maximum: 168
          minimum: 1
          default: 1
        is_dispatched:
          type: boolean
          title: Dispatched for energy
        has_sound_telemetry:
          type: boolean
          title: Telemetry is sound
        output_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
          nullable: true
          title: Output (MW)
          description: Leave it out to go by the energy offer.
      required:
      - resource
      - start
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
      description: A value that is left out is as it was offered. Give only those
        that the market's offers have.
      properties:
        award:
          type: integer
        price:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
          description: In a market with one price.
        mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,6}(?:\.\d{0,1})?$
          description: In a market with two signals.
        capability_price:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
          description: Likewise.
        performance_price:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
          description: Likewise.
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
        signal:
          enum:
          - RegA
          - RegD
          type: string
          x-spec-enum-id: f996a2217c834671
          description: |-
            Only in a market that sends two.

            * `RegA` - RegA
            * `RegD` - RegD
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
        self_scheduled:
          type: boolean
          description: It takes the price, and offers none.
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
      description: A row with the fields of its market's offers. One that the row
        does not state is null.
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
        available:
          type: boolean
          nullable: true
          description: Under isone-2015, isone-2019, isone-legacy, pjm-2015.
        arr_mw_per_min:
          type: string
          format: decimal
          nullable: true
          description: In MW/min. The automatic response rate. Under isone-2015, isone-2019,
            isone-legacy.
        low_limit_mw:
          type: string
          format: decimal
          nullable: true
          description: In MW. Under isone-2015, isone-2019, isone-legacy.
        high_limit_mw:
          type: string
          format: decimal
          nullable: true
          description: In MW. Under isone-2015, isone-2019, isone-legacy.
        capacity_price:
          type: string
          format: decimal
          nullable: true
          description: In $/MW. Without the ITO part. Under isone-2015, isone-2019.
        ito_price:
          type: string
          format: decimal
          nullable: true
          description: In $/MW. Inter-temporal opportunity cost. Under isone-2015,
            isone-2019.
        service_price:
          type: string
          format: decimal
          nullable: true
          description: In $/MW. For each MW of instructed movement. Under isone-2015,
            isone-2019.
        price:
          type: string
          format: decimal
          nullable: true
          description: In $/MWh. One for the whole day. Under isone-legacy.
        signal:
          enum:
          - RegA
          - RegD
          - null
          type: string
          x-spec-enum-id: f996a2217c834671
          nullable: true
          description: |-
            Traditional RegA or fast RegD. Under pjm-2015.

            * `RegA` - RegA
            * `RegD` - RegD
        mw:
          type: string
          format: decimal
          nullable: true
          description: In MW. How far it can move each way from its base point. Under
            pjm-2015.
        capability_price:
          type: string
          format: decimal
          nullable: true
          description: In $/MW. For each MW offered. Under pjm-2015.
        performance_price:
          type: string
          format: decimal
          nullable: true
          description: In $/MW. For each MW moved. Under pjm-2015.
        self_scheduled:
          type: boolean
          nullable: true
          description: Its prices then count as $0. Under pjm-2015.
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
          - $ref: '#/components/schemas/ShownTerms'
          nullable: true
        daily_closes_at:
          type: string
          format: date-time
        pause:
          allOf:
          - $ref: '#/components/schemas/OfferPause'
          description: A time before the close when nothing is taken.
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
      description: An offer's values. The fields of other rulebooks are left out.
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
          nullable: true
          description: Under isone-2015, isone-2019, isone-legacy, pjm-2015.
        arr_mw_per_min:
          type: string
          format: decimal
          nullable: true
          description: In MW/min. The automatic response rate. Under isone-2015, isone-2019,
            isone-legacy.
        low_limit_mw:
          type: string
          format: decimal
          nullable: true
          description: In MW. Under isone-2015, isone-2019, isone-legacy.
        high_limit_mw:
          type: string
          format: decimal
          nullable: true
          description: In MW. Under isone-2015, isone-2019, isone-legacy.
        capacity_price:
          type: string
          format: decimal
          nullable: true
          description: In $/MW. Without the ITO part. Under isone-2015, isone-2019.
        ito_price:
          type: string
          format: decimal
          nullable: true
          description: In $/MW. Inter-temporal opportunity cost. Under isone-2015,
            isone-2019.
        service_price:
          type: string
          format: decimal
          nullable: true
          description: In $/MW. For each MW of instructed movement. Under isone-2015,
            isone-2019.
        price:
          type: string
          format: decimal
          nullable: true
          description: In $/MWh. One for the whole day. Under isone-legacy.
        signal:
          enum:
          - RegA
          - RegD
          - null
          type: string
          x-spec-enum-id: f996a2217c834671
          nullable: true
          description: |-
            Traditional RegA or fast RegD. Under pjm-2015.

            * `RegA` - RegA
            * `RegD` - RegD
        mw:
          type: string
          format: decimal
          nullable: true
          description: In MW. How far it can move each way from its base point. Under
            pjm-2015.
        capability_price:
          type: string
          format: decimal
          nullable: true
          description: In $/MW. For each MW offered. Under pjm-2015.
        performance_price:
          type: string
          format: decimal
          nullable: true
          description: In $/MW. For each MW moved. Under pjm-2015.
        self_scheduled:
          type: boolean
          nullable: true
          description: Its prices then count as $0. Under pjm-2015.
      required:
      - capacity_mw
      - closes_at
      - hour_ending
      - overridden
      - start
    OfferPause:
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
    PaginatedActivationList:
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
            $ref: '#/components/schemas/Activation'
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
    PaginatedBusList:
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
            $ref: '#/components/schemas/Bus'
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
    PaginatedComparedResourceList:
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
            $ref: '#/components/schemas/ComparedResource'
    PaginatedComparisonList:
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
            $ref: '#/components/schemas/Comparison'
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
    PaginatedDemandBlockList:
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
            $ref: '#/components/schemas/DemandBlock'
    PaginatedDesignationList:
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
            $ref: '#/components/schemas/Designation'
    PaginatedDispatchGapList:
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
            $ref: '#/components/schemas/DispatchGap'
    PaginatedDispatchList:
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
            $ref: '#/components/schemas/Dispatch'
    PaginatedDispatchLoadList:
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
            $ref: '#/components/schemas/DispatchLoad'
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
    PaginatedExternalTransactionList:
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
            $ref: '#/components/schemas/ExternalTransaction'
    PaginatedForwardAssignmentList:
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
            $ref: '#/components/schemas/ForwardAssignment'
    PaginatedForwardAuctionList:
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
            $ref: '#/components/schemas/ForwardAuction'
    PaginatedForwardAwardList:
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
            $ref: '#/components/schemas/ForwardAward'
    PaginatedForwardHoldingList:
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
            $ref: '#/components/schemas/ForwardHolding'
    PaginatedForwardResourceHourList:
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
            $ref: '#/components/schemas/ForwardResourceHour'
    PaginatedForwardTradeList:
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
            $ref: '#/components/schemas/ForwardTrade'
    PaginatedFuelIndexList:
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
            $ref: '#/components/schemas/FuelIndex'
    PaginatedHourlyDesignationList:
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
            $ref: '#/components/schemas/HourlyDesignation'
    PaginatedHourlyRealTimePriceList:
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
            $ref: '#/components/schemas/HourlyRealTimePrice'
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
    PaginatedPortfolioOfferList:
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
            $ref: '#/components/schemas/PortfolioOffer'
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
    PaginatedRealTimePriceList:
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
            $ref: '#/components/schemas/RealTimePrice'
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
    PaginatedReserveUnitList:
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
            $ref: '#/components/schemas/ReserveUnit'
    PaginatedReserveZoneList:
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
            $ref: '#/components/schemas/ReserveZone'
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
    PaginatedSelfScheduleRequestList:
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
            $ref: '#/components/schemas/SelfScheduleRequest'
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
    PaginatedSignalMileageList:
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
            $ref: '#/components/schemas/SignalMileage'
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
    PaginatedUnitReportList:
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
            $ref: '#/components/schemas/UnitReport'
    PaginatedUnitStatusList:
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
            $ref: '#/components/schemas/UnitStatus'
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
    PaginatedZoneShareList:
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
            $ref: '#/components/schemas/ZoneShare'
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
    PatchedDispatchSettingsRequest:
      type: object
      properties:
        runs_by_itself:
          type: boolean
          title: Dispatch every five minutes
          description: Off, it runs only when staff ask.
        feeds_regulation:
          type: boolean
          title: Use its LMPs for regulation
          description: They become the energy prices from which regulation’s opportunity
            costs are worked.
        spinning_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
          nullable: true
          title: Fixed ten-minute spinning requirement (MW)
          description: Left empty, it is a share of the ten-minute requirement.
        ten_minute_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
          nullable: true
          title: Fixed ten-minute requirement (MW)
          description: Left empty, it is sized from the largest contingency.
        thirty_minute_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
          nullable: true
          title: Fixed thirty-minute requirement (MW)
          description: Left empty, it is the ten-minute requirement and a share of
            the second largest contingency.
    PatchedForwardTermsRequest:
      type: object
      properties:
        heat_rate_btu_per_kwh:
          type: integer
        closes_at:
          type: string
          format: date-time
        requirements:
          type: array
          items:
            $ref: '#/components/schemas/ForwardRequirementRequest'
          maxItems: 1000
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
          - isone-legacy
          - pjm-2015
          type: string
          description: |-
            * `isone-2015` - ISO New England Regulation Market, 2015 design
            * `isone-2019` - ISO New England Regulation Market, 2019 design
            * `isone-legacy` - ISO New England single-price market, before 2015
            * `pjm-2015` - PJM RegA and RegD market, 2015 design
          x-spec-enum-id: f4037c763b11de07
        time_zone:
          type: string
          minLength: 1
          maxLength: 60
        selects_hourly:
          type: boolean
          description: Run selection before every hour.
        has_reserves:
          type: boolean
          description: It also runs the forward and real-time reserve markets.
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
    PatchedReserveZoneChangeRequest:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 60
        requirement_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
          title: Real-time requirement (MW)
          description: Reserve of any product that every dispatch must hold inside
            the zone.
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
        registered_arr_mw_per_min:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
          nullable: true
          title: Registered ARR (MW/min)
          description: The automatic response rate on which eligibility is judged.
        manual_ramp_mw_per_min:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
          nullable: true
          title: Manual ramp rate (MW/min)
          description: How fast it moves off automatic control, as it must to reach
            its regulating range.
        is_limited_energy:
          type: boolean
          title: Limited-energy generator
          description: While it runs as one it is never assigned, but it may self-schedule.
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
        is_separately_metered:
          type: boolean
          title: Separately metered
          description: An ATRR that pays for its own net energy.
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
    PortfolioOffer:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        participant:
          type: integer
          readOnly: true
        version:
          type: integer
          readOnly: true
        is_current:
          type: boolean
          readOnly: true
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
        auction:
          type: integer
        blocks:
          type: array
          items:
            $ref: '#/components/schemas/ForwardBlock'
          maxItems: 100
      required:
      - auction
      - blocks
      - channel
      - id
      - is_current
      - participant
      - submitted_at
      - version
    PortfolioOfferRequest:
      type: object
      properties:
        auction:
          type: integer
        blocks:
          type: array
          items:
            $ref: '#/components/schemas/ForwardBlockRequest'
          maxItems: 100
        based_on:
          type: integer
          writeOnly: true
          description: The version you edited, or 0. If there is a newer, it is a
            409.
      required:
      - auction
      - blocks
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
        marginal_benefits_factor:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,6})?$
          nullable: true
          description: That of the last RegD resource cleared.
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
          allOf:
          - $ref: '#/components/schemas/QualificationEvidence'
          nullable: true
          description: Null once it has qualified, under a rulebook that proposes
            factors.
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
    RealTimePrice:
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
        version:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        is_current:
          type: boolean
          default: true
        is_forecast:
          type: boolean
          description: It was run before its interval began.
        ran_at:
          type: string
          format: date-time
        load_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
        energy_price:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
          description: The LMPs' mean, weighted by load, in $/MWh.
        energy_reasons:
          type: array
          items:
            type: string
        lmps:
          type: object
          additionalProperties:
            type: string
            format: decimal
            pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
          description: By bus.
        reserve_prices:
          type: array
          items:
            $ref: '#/components/schemas/ZoneReservePrice'
          readOnly: true
        is_short:
          type: boolean
          description: Of energy or of any reserve.
        shortfalls:
          type: array
          items:
            $ref: '#/components/schemas/ReserveShortfall'
      required:
      - energy_price
      - energy_reasons
      - id
      - is_forecast
      - is_short
      - lmps
      - load_mw
      - market
      - ran_at
      - reserve_prices
      - shortfalls
      - start
      - version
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
        registered_arr_mw_per_min:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
          nullable: true
          title: Registered ARR (MW/min)
          description: The automatic response rate on which eligibility is judged.
        manual_ramp_mw_per_min:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
          nullable: true
          title: Manual ramp rate (MW/min)
          description: How fast it moves off automatic control, as it must to reach
            its regulating range.
        is_limited_energy:
          type: boolean
          title: Limited-energy generator
          description: While it runs as one it is never assigned, but it may self-schedule.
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
        is_separately_metered:
          type: boolean
          title: Separately metered
          description: An ATRR that pays for its own net energy.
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
    RequalifyRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          description: The participant will see it.
          maxLength: 300
      required:
      - reason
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
          description: Required, except in a market that has no service requirement,
            where it is always 0.
      required:
      - capacity_mw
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
          description: Required, except in a market that has no service requirement,
            where it is always 0.
        override_reason:
          type: string
          readOnly: true
          nullable: true
      required:
      - capacity_mw
      - id
      - override_reason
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
          description: Required, except in a market that has no service requirement,
            where it is always 0.
      required:
      - capacity_mw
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
    ReserveShortfall:
      type: object
      properties:
        of:
          type: string
        short_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
      required:
      - of
      - short_mw
    ReserveUnit:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        resource:
          type: integer
        bus:
          type: integer
          nullable: true
        zone:
          type: integer
          nullable: true
          description: With a bus, that decides it.
        response_rates:
          type: array
          items:
            $ref: '#/components/schemas/ResponseRate'
        claimed_10_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
          default: '0.000'
          description: What it can give in ten minutes from off line.
        claimed_30_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
          default: '0.000'
          description: The same in thirty, the first ten included.
      required:
      - id
      - resource
      - response_rates
    ReserveUnitRequest:
      type: object
      properties:
        resource:
          type: integer
        bus:
          type: integer
          nullable: true
        zone:
          type: integer
          nullable: true
          description: With a bus, that decides it.
        response_rates:
          type: array
          items:
            $ref: '#/components/schemas/ResponseRateRequest'
        claimed_10_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
          default: '0.000'
          description: What it can give in ten minutes from off line.
        claimed_30_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
          default: '0.000'
          description: The same in thirty, the first ten included.
      required:
      - resource
      - response_rates
    ReserveUnitsRequest:
      type: object
      properties:
        units:
          type: array
          items:
            $ref: '#/components/schemas/ReserveUnitRequest'
          maxItems: 25000
          minItems: 1
      required:
      - units
    ReserveZone:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        market:
          type: string
        name:
          type: string
          maxLength: 60
        requirement_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
          title: Real-time requirement (MW)
          description: Reserve of any product that every dispatch must hold inside
            the zone.
      required:
      - id
      - name
    ReserveZoneRequest:
      type: object
      properties:
        market:
          type: string
          minLength: 1
        name:
          type: string
          minLength: 1
          maxLength: 60
        requirement_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
          title: Real-time requirement (MW)
          description: Reserve of any product that every dispatch must hold inside
            the zone.
      required:
      - name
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
        registered_arr_mw_per_min:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
          readOnly: true
          nullable: true
          title: Registered ARR (MW/min)
          description: The automatic response rate on which eligibility is judged.
        manual_ramp_mw_per_min:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
          readOnly: true
          nullable: true
          title: Manual ramp rate (MW/min)
          description: How fast it moves off automatic control, as it must to reach
            its regulating range.
        is_limited_energy:
          type: boolean
          readOnly: true
          title: Limited-energy generator
          description: While it runs as one it is never assigned, but it may self-schedule.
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
        is_separately_metered:
          type: boolean
          readOnly: true
          title: Separately metered
          description: An ATRR that pays for its own net energy.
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
      - is_limited_energy
      - is_separately_metered
      - lead_participant
      - manual_ramp_mw_per_min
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
    ResponseRate:
      type: object
      properties:
        up_to_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
          description: Where its range ends. The last range has no end.
        mw_per_min:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
      required:
      - mw_per_min
      - up_to_mw
    ResponseRateRequest:
      type: object
      properties:
        up_to_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
          description: Where its range ends. The last range has no end.
        mw_per_min:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
      required:
      - mw_per_min
      - up_to_mw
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
          description: Required, except in a market that has no service requirement,
            where it is always 0.
      required:
      - capacity_mw
      - day_type
      - hour_ending
      - month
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
          description: Required, except in a market that has no service requirement,
            where it is always 0.
      required:
      - capacity_mw
      - day_type
      - hour_ending
      - month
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
          description: From 0 to 100. Null off regulation, or if the rules give no
            score.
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
        signal:
          type: string
          description: In a market that sends two.
          maxLength: 4
        parts:
          allOf:
          - $ref: '#/components/schemas/ScoreParts'
          description: Of a three-part score.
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
          - correlation
          - delay
          - precision
          - missing_data
          type: string
          description: |-
            * `late` - late
            * `slow` - slow
            * `short_of_limit` - short_of_limit
            * `out_of_energy` - out_of_energy
            * `after_failure` - after_failure
            * `other` - other
            * `correlation` - correlation
            * `delay` - delay
            * `precision` - precision
            * `missing_data` - missing_data
          x-spec-enum-id: 79e7511cac444ac0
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
    ScoreParts:
      type: object
      description: From 0 to 100. The score is their mean.
      properties:
        correlation:
          type: number
          format: double
        delay:
          type: number
          format: double
        precision:
          type: number
          format: double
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
          description: By nse, wse, nfe and wfe, if any.
        windows:
          type: array
          items:
            $ref: '#/components/schemas/ScoreWindow'
          description: Of a three-part score.
      required:
      - actual_mw
      - envelopes
      - id
      - perfect_mw
      - score
      - setpoint_mw
      - start
      - step_s
    ScoreWindow:
      type: object
      description: Five minutes of a three-part score, with its parts from 0 to 1.
      properties:
        start:
          type: string
          format: date-time
        samples:
          type: integer
          description: Ten-second samples on regulation, which are its weight.
        is_flat:
          type: boolean
          description: The signal was flat, so slopes were compared.
        lag_s:
          type: integer
          nullable: true
          description: Null if no lag gave a positive correlation.
        correlation:
          type: number
          format: double
        delay:
          type: number
          format: double
        precision:
          type: number
          format: double
          description: The hour's comes from the next two, and not from this.
        mean_signal_mw:
          type: number
          format: double
        mean_error_mw:
          type: number
          format: double
      required:
      - correlation
      - delay
      - is_flat
      - lag_s
      - mean_error_mw
      - mean_signal_mw
      - precision
      - samples
      - start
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
          - repricing
          type: string
          description: |-
            * `opening` - Whole hour
            * `reselection` - Reselection
            * `replacement` - Replacement
            * `repricing` - Repricing
          x-spec-enum-id: 5db9290377380b3d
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
        marginal_benefits_factor:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,6})?$
          nullable: true
          description: That of the last RegD resource cleared.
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
    SelfScheduleDecisionRequest:
      type: object
      properties:
        approve:
          type: boolean
        answer:
          type: string
          default: ''
          description: Needed to refuse.
          maxLength: 300
      required:
      - approve
    SelfScheduleRequest:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        market:
          type: string
          readOnly: true
        resource:
          type: integer
        ask:
          enum:
          - start
          - change
          - stop
          type: string
          description: |-
            * `start` - Start
            * `change` - Change
            * `stop` - Stop
          x-spec-enum-id: 3e20dfb031e3af1c
        arr_mw_per_min:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
          nullable: true
          description: A stop has no rate and no limits.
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
        capacity_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
          readOnly: true
          nullable: true
        limitation:
          type: string
          description: The physical limitation that calls for it, if there is one.
          maxLength: 300
        requested_at:
          type: string
          format: date-time
          readOnly: true
        status:
          type: string
          readOnly: true
          description: '`pending`, `approved`, `refused` or `withdrawn`.'
        answer:
          type: string
          readOnly: true
          description: What staff said in deciding.
        closed_at:
          type: string
          format: date-time
          readOnly: true
          nullable: true
          description: When it was decided or withdrawn.
        effective_at:
          type: string
          format: date-time
          readOnly: true
          nullable: true
          description: Only an approved request has it.
      required:
      - answer
      - ask
      - capacity_mw
      - closed_at
      - effective_at
      - id
      - market
      - requested_at
      - resource
      - status
    SelfScheduleRequestRequest:
      type: object
      properties:
        resource:
          type: integer
        ask:
          enum:
          - start
          - change
          - stop
          type: string
          description: |-
            * `start` - Start
            * `change` - Change
            * `stop` - Stop
          x-spec-enum-id: 3e20dfb031e3af1c
        arr_mw_per_min:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
          nullable: true
          description: A stop has no rate and no limits.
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
        limitation:
          type: string
          description: The physical limitation that calls for it, if there is one.
          maxLength: 300
      required:
      - ask
      - resource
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
          description: Under `isone-2015`, `isone-2019`, `isone-legacy`.
        low_limit_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,6}(?:\.\d{0,1})?$
          writeOnly: true
          description: Under `isone-2015`, `isone-2019`, `isone-legacy`.
        high_limit_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,6}(?:\.\d{0,1})?$
          writeOnly: true
          description: Under `isone-2015`, `isone-2019`, `isone-legacy`.
        capacity_price:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
          writeOnly: true
          description: Under `isone-2015`, `isone-2019`.
        service_price:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
          writeOnly: true
          description: Under `isone-2015`, `isone-2019`.
        price:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
          writeOnly: true
          description: Under `isone-legacy`.
        signal:
          enum:
          - RegA
          - RegD
          type: string
          x-spec-enum-id: f996a2217c834671
          writeOnly: true
          description: |-
            Under `pjm-2015`.

            * `RegA` - RegA
            * `RegD` - RegD
        mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,6}(?:\.\d{0,1})?$
          writeOnly: true
          description: Under `pjm-2015`.
        capability_price:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
          writeOnly: true
          description: Under `pjm-2015`.
        performance_price:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
          writeOnly: true
          description: Under `pjm-2015`.
        self_scheduled:
          type: boolean
          writeOnly: true
          description: Under `pjm-2015`.
        base_point_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,6}(?:\.\d{0,1})?$
          writeOnly: true
          description: Under `pjm-2015`.
      required:
      - company
      - name
      - type
    ShownTerms:
      type: object
      description: An offer's values. The fields of other rulebooks are left out.
      properties:
        available:
          type: boolean
          nullable: true
          description: Under isone-2015, isone-2019, isone-legacy, pjm-2015.
        arr_mw_per_min:
          type: string
          format: decimal
          nullable: true
          description: In MW/min. The automatic response rate. Under isone-2015, isone-2019,
            isone-legacy.
        low_limit_mw:
          type: string
          format: decimal
          nullable: true
          description: In MW. Under isone-2015, isone-2019, isone-legacy.
        high_limit_mw:
          type: string
          format: decimal
          nullable: true
          description: In MW. Under isone-2015, isone-2019, isone-legacy.
        capacity_price:
          type: string
          format: decimal
          nullable: true
          description: In $/MW. Without the ITO part. Under isone-2015, isone-2019.
        ito_price:
          type: string
          format: decimal
          nullable: true
          description: In $/MW. Inter-temporal opportunity cost. Under isone-2015,
            isone-2019.
        service_price:
          type: string
          format: decimal
          nullable: true
          description: In $/MW. For each MW of instructed movement. Under isone-2015,
            isone-2019.
        price:
          type: string
          format: decimal
          nullable: true
          description: In $/MWh. One for the whole day. Under isone-legacy.
        signal:
          enum:
          - RegA
          - RegD
          - null
          type: string
          x-spec-enum-id: f996a2217c834671
          nullable: true
          description: |-
            Traditional RegA or fast RegD. Under pjm-2015.

            * `RegA` - RegA
            * `RegD` - RegD
        mw:
          type: string
          format: decimal
          nullable: true
          description: In MW. How far it can move each way from its base point. Under
            pjm-2015.
        capability_price:
          type: string
          format: decimal
          nullable: true
          description: In $/MW. For each MW offered. Under pjm-2015.
        performance_price:
          type: string
          format: decimal
          nullable: true
          description: In $/MW. For each MW moved. Under pjm-2015.
        self_scheduled:
          type: boolean
          nullable: true
          description: Its prices then count as $0. Under pjm-2015.
    SignalMileage:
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
        signal:
          enum:
          - RegA
          - RegD
          type: string
          description: |-
            * `RegA` - RegA
            * `RegD` - RegD
          x-spec-enum-id: f996a2217c834671
        mileage:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,6})?$
          description: MW of movement for each MW assigned.
        is_current:
          type: boolean
          default: true
        recorded_at:
          type: string
          format: date-time
      required:
      - id
      - market
      - mileage
      - recorded_at
      - signal
      - start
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
            - telemetry
            - signal_mileage
            - price
            - load
            - net_purchases
            - ownership
            - selection
            - self_schedule
            - energy_offer
            - reserve
            - forward_obligation
            - forward_delivery
            - dispatch
            - registration
            - rules
            type: string
            description: |-
              * `score` - score
              * `telemetry` - telemetry
              * `signal_mileage` - signal_mileage
              * `price` - price
              * `load` - load
              * `net_purchases` - net_purchases
              * `ownership` - ownership
              * `selection` - selection
              * `self_schedule` - self_schedule
              * `energy_offer` - energy_offer
              * `reserve` - reserve
              * `forward_obligation` - forward_obligation
              * `forward_delivery` - forward_delivery
              * `dispatch` - dispatch
              * `registration` - registration
              * `rules` - rules
            x-spec-enum-id: 9dee5e7e98d0698d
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
        section:
          type: string
          description: Regulation, or a reserve market.
        kind:
          type: string
          description: One of the rulebook's kinds, such as `make_whole`.
          maxLength: 40
        description:
          type: string
          description: The kind, in words.
        resource:
          type: integer
          nullable: true
        resource_name:
          type: string
          description: With no resource, what it is about. Blank for all load.
          maxLength: 120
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
          description: Percent owned, MWh of load or MW.
        total_weight:
          type: string
          format: decimal
          pattern: ^-?\d{0,15}(?:\.\d{0,4})?$
        weight_unit:
          type: string
        note:
          type: string
          description: How the weight came about, where that is not plain.
        amount:
          type: string
          format: decimal
          pattern: ^-?\d{0,13}(?:\.\d{0,2})?$
      required:
      - amount
      - description
      - id
      - kind
      - section
      - start
      - statement
      - total_weight
      - weight
      - weight_unit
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
        section:
          type: string
          description: Regulation, or a reserve market.
        kind:
          type: string
          description: One of the rulebook's kinds, such as `make_whole`.
          maxLength: 40
        description:
          type: string
          description: The kind, in words.
        resource:
          type: integer
          nullable: true
        resource_name:
          type: string
          description: With no resource, what it is about. Blank for all load.
          maxLength: 120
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
          description: Percent owned, MWh of load or MW.
        total_weight:
          type: string
          format: decimal
          pattern: ^-?\d{0,15}(?:\.\d{0,4})?$
        weight_unit:
          type: string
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
      - description
      - id
      - kind
      - section
      - start
      - statement
      - total_weight
      - weight
      - weight_unit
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
    TranslatedOffer:
      type: object
      properties:
        available:
          type: boolean
        signal:
          type: string
          nullable: true
        self_scheduled:
          type: boolean
        capacity_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,17}(?:\.\d{0,3})?$
          description: What the rate and the limits allow.
        arr_mw_per_min:
          type: string
          format: decimal
          pattern: ^-?\d{0,17}(?:\.\d{0,3})?$
          description: The automatic response rate.
        low_limit_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,17}(?:\.\d{0,3})?$
        high_limit_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,17}(?:\.\d{0,3})?$
        total_capacity_price:
          type: string
          format: decimal
          pattern: ^-?\d{0,18}(?:\.\d{0,2})?$
          description: The capacity, single or capability price.
        service_price:
          type: string
          format: decimal
          pattern: ^-?\d{0,18}(?:\.\d{0,2})?$
          description: The service or performance price.
      required:
      - arr_mw_per_min
      - available
      - capacity_mw
      - high_limit_mw
      - low_limit_mw
      - self_scheduled
      - service_price
      - signal
      - total_capacity_price
    UnitReport:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        start:
          type: string
          format: date-time
        is_dispatched:
          type: boolean
          title: Dispatched for energy
        has_sound_telemetry:
          type: boolean
          title: Telemetry is sound
        output_mw:
          type: string
          format: decimal
          pattern: ^-?\d{0,9}(?:\.\d{0,3})?$
          nullable: true
          title: Output (MW)
          description: Leave it out to go by the energy offer.
        reported_at:
          type: string
          format: date-time
        resource:
          type: integer
      required:
      - id
      - reported_at
      - resource
      - start
    UnitStatus:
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
          description: The start of a five-minute interval.
        status:
          enum:
          - on_line
          - off_line
          - unavailable
          type: string
          description: |-
            * `on_line` - On line
            * `off_line` - Off line
            * `unavailable` - Unavailable
          x-spec-enum-id: f406bc0470e2cd3b
        recorded_at:
          type: string
          format: date-time
          readOnly: true
      required:
      - id
      - recorded_at
      - resource
      - start
      - status
    UnitStatusRequest:
      type: object
      properties:
        resource:
          type: integer
        start:
          type: string
          format: date-time
          description: The start of a five-minute interval.
        status:
          enum:
          - on_line
          - off_line
          - unavailable
          type: string
          description: |-
            * `on_line` - On line
            * `off_line` - Off line
            * `unavailable` - Unavailable
          x-spec-enum-id: f406bc0470e2cd3b
      required:
      - resource
      - start
      - status
    UnitStatusesRequest:
      type: object
      properties:
        market:
          type: string
          minLength: 1
        statuses:
          type: array
          items:
            $ref: '#/components/schemas/UnitStatusRequest'
          maxItems: 25000
          minItems: 1
      required:
      - statuses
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
        signal:
          enum:
          - RegA
          - RegD
          - null
          type: string
          x-spec-enum-id: f996a2217c834671
          nullable: true
          description: |-
            Only in a market that sends two.

            * `RegA` - RegA
            * `RegD` - RegD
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
        self_scheduled:
          type: boolean
          description: It takes the price, and offers none.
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
    ZoneReservePrice:
      type: object
      properties:
        zone:
          type: string
          nullable: true
          description: Null is the rest of the system.
        product:
          enum:
          - TMSR
          - TMNSR
          - TMOR
          type: string
          description: |-
            * `TMSR` - TMSR
            * `TMNSR` - TMNSR
            * `TMOR` - TMOR
          x-spec-enum-id: 6bb74fd04240d068
        price:
          type: string
          format: decimal
          pattern: ^-?\d{0,12}(?:\.\d{0,6})?$
        reasons:
          type: array
          items:
            type: string
      required:
      - price
      - product
      - zone
    ZoneShare:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        zone:
          type: integer
        participant:
          type: integer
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
      - share_percent
      - zone
    ZoneShareRequest:
      type: object
      properties:
        zone:
          type: integer
        participant:
          type: integer
        effective_date:
          type: string
          format: date
        share_percent:
          type: string
          format: decimal
          pattern: ^-?\d{0,3}(?:\.\d{0,4})?$
      required:
      - effective_date
      - participant
      - share_percent
      - zone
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
