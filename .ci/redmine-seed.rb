# Invents the projects that apps/cli/test/pull-redmine.test.ts expects, and returns the API keys of
# an administrator and of a plain member.
def seed
  Redmine::DefaultData::Loader.load("en") if Redmine::DefaultData::Loader.no_data?
  Setting.rest_api_enabled = "1"
  Setting.login_required = "0"
  Setting.notified_events = []
  admin = User.find_by!(login: "admin")
  admin.update_columns(must_change_passwd: false, firstname: "Private", lastname: "Author")
  User.current = admin

  affected = IssueCustomField.create!(
    name: "Affected version", field_format: "version", is_for_all: true, trackers: Tracker.all
  )
  # The first value of each is on every fourth issue.
  { "Impact" => %w[Outage Nuisance], "Found by" => %w[Customer QA] }.each do |name, values|
    IssueCustomField.create!(
      name: name, field_format: "list", possible_values: values, is_for_all: true,
      trackers: Tracker.all
    )
  end
  Issue.transaction do
    seed_project("shop", 230, affected, is_public: false)
    seed_project("site", 12, affected, is_public: true)
  end
  member = User.create!(
    login: "member", firstname: "Private", lastname: "Member", mail: "member@example.test"
  )
  Issue.transaction { seed_suites(member) }
  { key: admin.api_key, memberKey: member.api_key }
end

# A public and a private project with fields that hold ids or prose. Each has six issues, and a
# subproject with two issues and a shared 1.0 of its own.
def seed_suites(member)
  fields = {
    "Severity" => "enumeration", "Found in" => "enumeration", "Platforms" => "enumeration",
    "Points" => "int", "Notes" => "text", "Owner" => "user"
  }.to_h do |name, format|
    options = { field_format: format, multiple: name == "Platforms", trackers: Tracker.all }
    [name, IssueCustomField.create!(name: name, **options)]
  end
  ids = {
    "Severity" => %w[Minor Major Critical], "Found in" => %w[4.0 1.0], "Platforms" => %w[Línux Mac]
  }.to_h { |name, all| [name, all.map { |label| fields[name].enumerations.create!(name: label).id }] }

  { "suite" => true, "closed-suite" => false }.each do |identifier, is_public|
    parent, child = [identifier, "#{identifier}-plugin"].map do |name|
      Project.create!(
        name: name, identifier: name, is_public: is_public, trackers: Tracker.all,
        enabled_module_names: ["issue_tracking"], issue_custom_fields: fields.values
      )
    end
    child.set_parent!(parent)
    [parent, child].zip([6, 2], %w[2025-04-07 2025-11-03]) do |project, size, date|
      Member.create!(project: project.reload, user: member, roles: [Role.find_by!(name: "Reporter")])
      sharing = project == child ? "hierarchy" : "none"
      version = project.versions.create!(name: "1.0", effective_date: date, sharing: sharing)
      category = project.issue_categories.create!(name: "Storage")
      size.times do |at|
        values = {
          "Severity" => ids["Severity"][at % 3], "Found in" => ids["Found in"][at % 2],
          "Platforms" => ids["Platforms"].first(at % 3), "Points" => 2, "Notes" => "Private note",
          "Owner" => member.id
        }
        issue = project.issues.create!(
          subject: "Title #{at}", author: User.current, tracker: Tracker.find_by!(name: "Bug"),
          fixed_version: version, category: category
        )
        values.each do |name, value|
          issue.custom_values.where(custom_field: fields[name]).delete_all
          Array(value).each { |one| issue.custom_values.create!(custom_field: fields[name], value: one) }
        end
      end
      version.update!(status: "closed")
    end
  end
end

# One issue a day. Each fifth is a feature, each third is open, and each tenth is rejected.
def seed_project(identifier, size, affected, is_public:)
  project = Project.create!(
    name: identifier, identifier: identifier, is_public: is_public,
    trackers: Tracker.all, enabled_module_names: ["issue_tracking"]
  )
  versions = { "1.0" => "2025-04-07", "2.0" => "2025-08-04", "Next" => nil }.map do |name, date|
    project.versions.create!(name: name, effective_date: date)
  end
  size.times do |at|
    version = versions[at < size / 2 ? 0 : 1]
    issue = project.issues.create!(
      subject: "Private title", description: "Private text", author: User.current,
      tracker: Tracker.find_by!(name: at % 5 == 4 ? "Feature" : "Bug"),
      fixed_version: version, is_private: is_public && at >= 10
    )
    issue.custom_values.find_or_initialize_by(custom_field: affected).update!(value: version.id)
    IssueCustomField.where(field_format: "list").each do |field|
      value = field.possible_values[at % 4 == 0 ? 0 : 1]
      issue.custom_values.find_or_initialize_by(custom_field: field).update!(value: value)
    end
    status = IssueStatus.find_by!(name: at % 10 == 1 ? "Rejected" : at % 3 == 0 ? "New" : "Closed")
    created = Time.utc(2025, 1, 6, 9) + at.days
    closed = created + 2.hours if status.is_closed?
    issue.update_columns(
      status_id: status.id, created_on: created, updated_on: closed || created, closed_on: closed
    )
  end
  versions.first(2).each { |version| version.update!(status: "closed") }
end
